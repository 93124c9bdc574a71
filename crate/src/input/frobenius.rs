//! Frobenius coordinates: `(2,0 | 3,1)` lists the arms and the legs of the diagonal cells.

use super::brackets::Unwrapped;
use super::error::{InputError, misplaced};
use super::list::{refuse_several, words};
use super::number::within;
use super::word::is_digits;
use crate::Result;
use crate::limits::partition::SIDE;

pub(super) fn rows(arms: &str, legs: &str) -> Result<Vec<u32>> {
    let (arms, legs) = (lengths(arms)?, lengths(legs)?);
    let falls = |lengths: &[u32]| lengths.is_sorted_by(|one, next| one > next);
    if arms.len() != legs.len() || !falls(&arms) || !falls(&legs) {
        return Err(InputError::BadFrobenius.into());
    }
    let mut rows: Vec<u32> = (1..).zip(&arms).map(|(place, arm)| place + arm).collect();
    // Below the Durfee square, the rows that end in a column reach as far down as its leg.
    for (column, &leg) in legs.iter().enumerate().rev() {
        rows.resize(column + 1 + leg as usize, column as u32 + 1);
    }
    Ok(rows)
}

fn lengths(list: &str) -> Result<Vec<u32>> {
    refuse_several(&Unwrapped { list, bracket: Some('('), name: "" })?;
    let length = |word| if is_digits(word) { within(word, SIDE) } else { Err(misplaced(word)) };
    words(list).map(|word| Ok(length(word)? as u32)).collect()
}
