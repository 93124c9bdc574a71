//! Listing, ranking and comparing partitions.

pub(crate) mod by_rows;
mod by_sizes;
mod family;
mod found;
mod partitions;
mod relations;
mod successor;
#[cfg(test)]
mod tests;

pub use family::Family;
pub use partitions::Partitions;
pub use relations::{OrderRelation, Relations, relations};
