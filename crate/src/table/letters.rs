//! The letters of a text as counts.

use std::collections::BTreeMap;

use super::{Counts, TableError, decode::decode};
use crate::Result;

/// How often each letter occurs in a text file, capitals with small letters, in the order of Unicode.
///
/// # Errors
///
/// If the file is not text, has no letters, or is past a [limit](crate::limits::feasible).
pub fn count_letters(bytes: &[u8]) -> Result<Counts> {
    let mut notes = Vec::new();
    let mut tally = BTreeMap::new();
    let text = decode(bytes, &mut notes)?;
    for letter in text.chars().flat_map(char::to_lowercase).filter(|sign| sign.is_alphabetic()) {
        *tally.entry(letter).or_insert(0) += 1;
    }
    if tally.is_empty() {
        return Err(TableError::NoLetters.into());
    }
    let (labels, counts) =
        tally.into_iter().map(|(letter, count)| (letter.to_string(), count)).unzip();
    Ok(Counts { counts, labels, notes })
}
