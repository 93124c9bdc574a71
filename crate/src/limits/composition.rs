//! Limits on ordered tuples.

limits! {}
