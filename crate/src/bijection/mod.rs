//! Maps between families of partitions, as movements of cells.

mod error;

pub use error::BijectionError;
