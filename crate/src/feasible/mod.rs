//! The feasible set: all partitions of a total into a given number of parts, and the statistics by
//! which real counts are compared with it.

mod statistics;

pub use statistics::{Statistics, statistics};
