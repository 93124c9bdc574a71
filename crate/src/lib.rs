//! Integer partitions, exactly: counting, ranking, bijections and random sampling.
//!
//! ```
//! use partition_explorer::Partition;
//!
//! let partition: Partition = "7+4+3".parse()?;
//! assert_eq!(partition.conjugate().parts(), [3, 3, 3, 2, 1, 1, 1]);
//! # Ok::<(), partition_explorer::Error>(())
//! ```
//!
//! No argument makes a function panic: work past one of the [`limits`] is refused with an
//! [`Error`], and a function that cannot refuse says what it gives outside its domain. The public
//! fields of [`lattice::Lattice`] and [`count::Triangle`] are for reading: their methods rely on
//! them being as `new` left them.

#![warn(missing_docs)]

mod big;
pub mod bijection;
pub mod composition;
pub mod count;
mod error;
pub mod feasible;
pub mod input;
pub mod lattice;
pub mod limits;
pub mod order;
pub mod partition;
pub mod rules;
pub mod sample;
pub mod series;
pub mod shape;
pub mod stats;
pub mod table;
#[cfg(test)]
mod testing;
#[cfg(feature = "wasm")]
mod wasm;

pub use big::Fraction;
pub use dashu_int::{IBig, UBig};
pub use error::{Error, Result};
pub use partition::Partition;
