#![doc = include_str!("../README.md")]
//!
//! # Where to look
//!
//! | to | use |
//! | --- | --- |
//! | read, write and inspect one partition | [`Partition`] |
//! | count | [`count::partitions`], [`Rules::count`]; [`series`] for generating functions |
//! | visit each one | [`Partitions`] |
//! | go to and from an index | [`order::Family`] |
//! | apply Glaisher's map, Franklin's and others | [`bijection`] |
//! | draw uniformly | [`UniformPartition`]; [`sample`] for thirteen seeded samplers and their laws |
//! | judge whether counts look fair | [`stats::assess`] |
//! | prove your own sampler fair or biased | [`sample::law_of`] |
//! | let the order of the parts count | [`Compositions`] |
//!
//! No argument makes a function panic: work past one of the [`limits`] is refused with an
//! [`Error`], and a function that cannot refuse says what it gives outside its domain.

#![warn(missing_docs, clippy::missing_errors_doc)]

/// Keeps paths of release 0.1.0 compiling whose items belong to the page. This is the library's
/// only mention of `page`.
macro_rules! released_from_page {
    ($($module:ident)? { $($name:ident),+ $(,)? }) => {
        #[cfg(not(without_page))]
        #[doc(hidden)]
        pub use crate::page::$($module::)?{$($name),+};
    };
}

mod big;
pub mod bijection;
pub mod composition;
pub mod count;
mod error;
pub mod feasible;
pub mod input;
pub mod limits;
pub mod order;
#[cfg(not(without_page))]
mod page;
pub mod partition;
pub mod rules;
pub mod sample;
pub mod series;
mod sorting;
pub mod stats;
pub mod table;
#[cfg(test)]
mod testing;
#[cfg(feature = "wasm")]
mod wasm;

pub use big::Fraction;
pub use composition::Compositions;
pub use dashu_int::{IBig, UBig};
pub use error::{Error, Result};
pub use order::Partitions;
pub use partition::Partition;
pub use rules::Rules;
pub use sample::UniformPartition;

released_from_page!({ lattice, shape });
