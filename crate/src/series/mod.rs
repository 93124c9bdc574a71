//! Generating functions as products of factors.

mod error;

pub use error::SeriesError;
