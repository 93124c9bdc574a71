//! The count of bounded tuples, laid out with its picture and its shortcuts.

mod approximation;
#[cfg(any(test, feature = "wasm"))]
pub(crate) mod curves;
mod summary;
#[cfg(any(test, feature = "wasm"))]
pub(crate) mod sums;

pub use approximation::{TupleApproximation, TupleEstimate};
pub use summary::{PlanePoint, TupleSummary};
