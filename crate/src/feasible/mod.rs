//! The feasible set: all partitions of a total into a given number of parts, and the statistics by
//! which real counts are compared with it.

#[cfg(any(test, feature = "wasm"))]
pub(crate) mod decoding;
#[cfg(any(test, feature = "wasm"))]
mod density;
#[cfg(any(test, feature = "wasm"))]
pub(crate) mod race;
#[cfg(any(test, feature = "wasm"))]
pub(crate) mod set;
mod statistics;
#[cfg(any(test, feature = "wasm"))]
pub(crate) mod survey;
#[cfg(test)]
mod tests;

pub use statistics::{Statistics, statistics};
