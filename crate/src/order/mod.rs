//! Listing, ranking and comparing partitions.

mod by_rows;
mod by_sizes;
mod family;
#[cfg(test)]
mod tests;

pub use family::Family;
