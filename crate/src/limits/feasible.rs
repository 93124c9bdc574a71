//! Limits on feasible sets and data files.

limits! {}
