//! Random partitions and compositions, with their exact laws.

mod error;

pub use error::SampleError;
