//! JavaScript calls for generating functions.
