//! JavaScript calls for ordered tuples.
