//! Random partitions and compositions, with their exact laws.

mod error;
mod random;

pub use error::SampleError;
pub use random::Random;
