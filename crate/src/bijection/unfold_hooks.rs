//! Hooks unfolded: each diagonal hook of a self-conjugate diagram straightens into an odd part,
//! and no two are equal.

use super::hooks::from_frobenius;
use super::{BijectionError, domain};
use crate::{Partition, Result};

/// Takes a self-conjugate partition to distinct odd parts: 5+4+3+2+1 becomes 9+5+1.
///
/// # Errors
///
/// If it is not self-conjugate, or the image is past the
/// [limits on a partition](crate::limits::partition).
pub fn unfold_hooks(symmetric: &Partition) -> Result<Partition> {
    let conjugate = symmetric.conjugate();
    if let Some(i) = (0..symmetric.length()).find(|&i| symmetric.part(i) != conjugate.part(i)) {
        let (row, column) = (symmetric.part(i), conjugate.part(i));
        return Err(BijectionError::NotSelfConjugate { line: i + 1, row, column }.into());
    }
    Partition::new(symmetric.frobenius().iter().map(|(arm, leg)| arm + 1 + leg).collect::<Vec<_>>())
}

/// Folds each of the distinct odd parts at its middle cell, and nests them.
///
/// # Errors
///
/// If a part is even or repeats.
pub fn unfold_hooks_inverse(distinct_odd: &Partition) -> Result<Partition> {
    domain::no_multiple(distinct_odd, 2)?;
    domain::fewer_copies(distinct_odd, 2)?;
    let hooks: Vec<_> = distinct_odd.parts().iter().map(|part| (part / 2, part / 2)).collect();
    Partition::new(from_frobenius(&hooks))
}
