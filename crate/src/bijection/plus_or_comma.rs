//! Plus or comma: a composition of n is a choice of sign in each of the n − 1 gaps between n ones,
//! so there are 2^(n−1).

use std::iter::{once, repeat_n};

use super::{BijectionError, domain};
use crate::Result;
use crate::limits::bijection::ONES;

/// What stands between two ones.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Sign {
    /// They belong to one part.
    Plus,
    /// A new part begins.
    Comma,
}

/// Spells a composition in ones, and returns the signs between them: 2, 1 is 1+1,1.
///
/// # Errors
///
/// If the composition is empty or has a 0, or its sum is past [`ONES`].
pub fn plus_or_comma(composition: &[u32]) -> Result<Vec<Sign>> {
    domain::last_part(composition)?;
    if composition.contains(&0) {
        return Err(BijectionError::ZeroInComposition.into());
    }
    ONES.check(composition.iter().copied().map(u64::from).sum::<u64>())?;
    let spell = |&part: &u32| once(Sign::Comma).chain(repeat_n(Sign::Plus, part as usize - 1));
    // No comma stands before the first part.
    Ok(composition.iter().flat_map(spell).skip(1).collect())
}

/// The composition that the signs spell.
///
/// # Errors
///
/// If its sum is past [`ONES`].
pub fn plus_or_comma_inverse(signs: &[Sign]) -> Result<Vec<u32>> {
    ONES.check(signs.len() + 1)?;
    Ok(signs.split(|&sign| sign == Sign::Comma).map(|pluses| pluses.len() as u32 + 1).collect())
}
