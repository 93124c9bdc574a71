//! Every way a request can be refused. Errors carry data, so that a page can word them in any
//! language; `Display` gives the English.

use serde::Serialize;

use crate::{bijection, input, limits, rules, sample, series, table};

/// The crate's result type.
pub type Result<T> = std::result::Result<T, Error>;

/// Why a request was refused, by subject.
#[derive(Debug, Clone, PartialEq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(rename = "Problem"))]
#[serde(untagged)]
#[non_exhaustive]
pub enum Error {
    /// The work asked for is past a stated limit.
    #[error(transparent)]
    Limit(#[from] limits::LimitError),
    /// Typed text or an argument cannot be read.
    #[error(transparent)]
    Input(#[from] input::InputError),
    /// Rules are malformed, or a partition or index lies outside them.
    #[error(transparent)]
    Rules(#[from] rules::RulesError),
    /// A product of factors is malformed.
    #[error(transparent)]
    Series(#[from] series::SeriesError),
    /// A partition lies outside a map's domain.
    #[error(transparent)]
    Bijection(#[from] bijection::BijectionError),
    /// A sampler cannot make the draws asked for.
    #[error(transparent)]
    Sample(#[from] sample::SampleError),
    /// A program that draws with dice has no law.
    #[error(transparent)]
    Program(#[from] sample::ProgramError),
    /// A data file holds no usable column of counts.
    #[error(transparent)]
    Table(#[from] table::TableError),
}
