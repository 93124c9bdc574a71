//! The count of bounded tuples, laid out with its picture and its shortcuts.

mod approximation;
mod summary;

pub use approximation::{TupleApproximation, TupleEstimate};
pub use summary::{PlanePoint, TupleSummary};
