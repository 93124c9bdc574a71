//! The Fibonacci bound. The partitions of n with a 1 number p(n−1), and those without go one to
//! one into the partitions of n − 2. So p(n) ≤ p(n−1) + p(n−2).

use std::iter::repeat_n;

use super::{BijectionError, domain};
use crate::{Partition, Result};

/// Replaces the smallest part k ≥ 2 by k − 2 ones: 7+6+5 becomes 7+6+1+1+1.
///
/// # Errors
///
/// If the partition is empty or has a 1, or the image is past the
/// [limits on a partition](crate::limits::partition).
pub fn fibonacci(partition: &Partition) -> Result<Partition> {
    let smallest = domain::last_part(partition.parts())?;
    let ones = smallest.checked_sub(2).ok_or(BijectionError::HasAOne)?;
    let mut parts = partition.parts().to_vec();
    parts.pop();
    parts.extend(repeat_n(1, ones as usize));
    Partition::new(parts)
}

/// Joins the ones, and two cells more, into a new smallest part.
///
/// # Errors
///
/// If that part would not be the smallest, so that nothing maps to `partition`, or the image is
/// past the [limits on a partition](crate::limits::partition).
pub fn fibonacci_inverse(partition: &Partition) -> Result<Partition> {
    let parts = partition.parts();
    let others = &parts[..parts.partition_point(|&part| part > 1)];
    let ones = (parts.len() - others.len()) as u32;
    match others.last() {
        Some(&part) if part < ones + 2 => {
            Err(BijectionError::MissedByInjection { ones, part }.into())
        }
        _ => Partition::new([others, &[ones + 2]].concat()),
    }
}
