//! P(n,k) = P(n−1,k−1) + P(n−k,k), where k is read as the length or as the largest part.

use super::{BijectionError, domain};
use crate::{Partition, Result};

/// Drops a last part 1, or else the first column. So k parts of n become k − 1 parts of n − 1,
/// or k parts of n − k.
///
/// # Errors
///
/// If the partition is empty.
pub fn triangle_length(partition: &Partition) -> Result<Partition> {
    let parts = partition.parts();
    match domain::last_part(parts)? {
        1 => Partition::new(&parts[..parts.len() - 1]),
        _ => Partition::new(parts.iter().map(|part| part - 1).collect::<Vec<_>>()),
    }
}

/// The partition with `k` parts that [`triangle_length`] takes to this one.
///
/// # Errors
///
/// If `k` is 0, the length is neither `k` − 1 nor `k`, or the image is past the
/// [limits on a partition](crate::limits::partition).
pub fn triangle_length_inverse(partition: &Partition, k: u32) -> Result<Partition> {
    domain::at_least("k", k, 1)?;
    let (parts, length) = (partition.parts(), partition.length());
    if length == k - 1 {
        Partition::new([parts, &[1]].concat())
    } else if length == k {
        Partition::new(parts.iter().map(|part| part + 1).collect::<Vec<_>>())
    } else {
        Err(BijectionError::LengthNotNearK { length, k }.into())
    }
}

/// Shortens the largest part by 1 if it occurs once, or else drops it. This is
/// [`triangle_length`] on the conjugate.
///
/// # Errors
///
/// If the partition is empty.
pub fn triangle_largest(partition: &Partition) -> Result<Partition> {
    let (largest, copies) = partition.multiplicities().next().ok_or(BijectionError::NeedsAPart)?;
    let mut parts = partition.parts().to_vec();
    parts[0] = if copies == 1 { largest - 1 } else { 0 };
    Partition::new(parts)
}

/// The partition with largest part `k` that [`triangle_largest`] takes to this one.
///
/// # Errors
///
/// If `k` is 0, the largest part is neither `k` − 1 nor `k`, or the image is past the
/// [limits on a partition](crate::limits::partition).
pub fn triangle_largest_inverse(partition: &Partition, k: u32) -> Result<Partition> {
    domain::at_least("k", k, 1)?;
    let (parts, largest) = (partition.parts(), partition.largest());
    let kept = if largest == k - 1 {
        parts.get(1..).unwrap_or_default()
    } else if largest == k {
        parts
    } else {
        return Err(BijectionError::LargestNotNearK { largest, k }.into());
    };
    Partition::new([&[k], kept].concat())
}
