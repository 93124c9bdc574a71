//! Growth: adding a 1 takes the partitions of n − 1 onto those of n that have a 1. It misses the
//! others, so p(n) > p(n−1) for n ≥ 2.

use super::BijectionError;
use crate::{Partition, Result};

/// Adds a part 1.
///
/// # Errors
///
/// If the image is past the [limits on a partition](crate::limits::partition).
pub fn add_one(partition: &Partition) -> Result<Partition> {
    Partition::new([partition.parts(), &[1]].concat())
}

/// Takes a part 1 away.
///
/// # Errors
///
/// If there is none.
pub fn add_one_inverse(partition: &Partition) -> Result<Partition> {
    Partition::new(partition.parts().strip_suffix(&[1]).ok_or(BijectionError::HasNoOne)?)
}
