//! JavaScript calls for limit shapes.
