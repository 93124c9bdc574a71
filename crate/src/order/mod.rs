//! Listing, ranking and comparing partitions.

mod by_rows;
mod by_sizes;
#[cfg(any(test, feature = "wasm"))]
pub(crate) mod contest;
mod family;
#[cfg(any(test, feature = "wasm"))]
pub(crate) mod gallery;
mod relations;
#[cfg(test)]
mod tests;

#[cfg(any(test, feature = "wasm"))]
pub(crate) use by_rows::{Boxes, ByRows};
pub use family::Family;
pub use relations::{OrderRelation, Relations, relations};
