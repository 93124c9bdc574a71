//! Conditions that several maps put on their input.

use super::BijectionError;
use crate::input::InputError;
use crate::{Partition, Result};

/// No part is divisible by `d`: for 2, the parts are odd.
pub(super) fn no_multiple(partition: &Partition, d: u32) -> Result<()> {
    match partition.parts().iter().find(|part| part.is_multiple_of(d)) {
        None => Ok(()),
        Some(&part) if d == 2 => Err(BijectionError::EvenPart { part }.into()),
        Some(&part) => Err(BijectionError::DivisiblePart { part, d }.into()),
    }
}

/// No part occurs `d` times: for 2, the parts are distinct.
pub(super) fn fewer_copies(partition: &Partition, d: u32) -> Result<()> {
    match partition.multiplicities().find(|&(_, copies)| copies >= d) {
        None => Ok(()),
        Some((part, copies)) if d == 2 => Err(BijectionError::RepeatedPart { part, copies }.into()),
        Some((part, copies)) => Err(BijectionError::TooManyCopies { part, copies, d }.into()),
    }
}

/// The last of the parts, of which there must be one.
pub(super) fn last_part(parts: &[u32]) -> Result<u32> {
    Ok(*parts.last().ok_or(BijectionError::NeedsAPart)?)
}

/// Refuses a number that is given beside the partition, if it is below `least`.
pub(super) fn at_least(name: &str, value: u32, least: u32) -> Result<()> {
    if value < least {
        return Err(InputError::TooSmall { name: name.into(), least }.into());
    }
    Ok(())
}
