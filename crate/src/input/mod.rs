//! Reading partitions and numbers as people type and paste them.

mod error;
mod number;
mod partition;
mod picture;
mod plain;

pub use error::InputError;
pub use number::{parse_big_number, parse_number};

#[cfg(test)]
mod tests;
