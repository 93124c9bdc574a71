//! Euler–Glaisher: merge d equal parts until none are left to merge; split to go back.

use std::iter::repeat_n;

use super::domain;
use crate::limits::partition::SIDE;
use crate::{Partition, Result};

/// Takes odd parts to distinct parts, by merging pairs of equal parts: 3+3+1+1+1 becomes 6+2+1.
///
/// # Errors
///
/// If a part is even, or the image is past the [limits on a partition](crate::limits::partition).
pub fn glaisher(odd: &Partition) -> Result<Partition> {
    glaisher_base(odd, 2)
}

/// Takes distinct parts to odd parts, by halving even parts until there are none.
///
/// # Errors
///
/// If a part repeats, or the image is past the [limits on a partition](crate::limits::partition).
pub fn glaisher_inverse(distinct: &Partition) -> Result<Partition> {
    glaisher_base_inverse(distinct, 2)
}

/// Merges `d` equal parts at a time, until each part has fewer than `d` copies.
///
/// # Errors
///
/// If `d` < 2, a part is divisible by `d`, or the image is past the
/// [limits on a partition](crate::limits::partition).
pub fn glaisher_base(partition: &Partition, d: u32) -> Result<Partition> {
    domain::at_least("d", d, 2)?;
    domain::no_multiple(partition, d)?;
    let mut parts = Vec::new();
    for (mut part, mut copies) in partition.multiplicities() {
        // Merging to the end writes `copies` in base d: digit j counts the parts `part`·d^j.
        while copies > 0 {
            parts.extend(repeat_n(part, (copies % d) as usize));
            // A part that is used fits, as it is within the sum; the one after the last may not.
            (part, copies) = (part.saturating_mul(d), copies / d);
        }
    }
    Partition::new(parts)
}

/// Splits parts into `d` equal ones, until no part is divisible by `d`.
///
/// # Errors
///
/// If `d` < 2, a part has `d` copies or more, or the image is past the
/// [limits on a partition](crate::limits::partition).
pub fn glaisher_base_inverse(partition: &Partition, d: u32) -> Result<Partition> {
    domain::at_least("d", d, 2)?;
    domain::fewer_copies(partition, d)?;
    let mut parts = Vec::new();
    for &whole in partition.parts() {
        let mut piece = whole;
        while piece.is_multiple_of(d) {
            piece /= d;
        }
        let copies = (whole / piece) as usize;
        SIDE.check(parts.len() + copies)?;
        parts.extend(repeat_n(piece, copies));
    }
    Partition::new(parts)
}
