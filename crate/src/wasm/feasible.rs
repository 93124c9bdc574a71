//! JavaScript calls for feasible sets and data files.
