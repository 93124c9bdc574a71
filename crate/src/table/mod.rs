//! Reading a column of counts from a file as people save it.

mod error;

pub use error::TableError;
