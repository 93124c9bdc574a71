//! Ordered tuples with a given sum.
