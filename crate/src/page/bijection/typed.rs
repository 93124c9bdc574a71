//! A map's input, as people type it.

use super::{BijectionError, MemberKind};
use crate::input::{InputError, entries, parse_number};
use crate::limits::partition::{ARGUMENT, SIDE, TEXT};
use crate::{Partition, Result};

/// Reads a partition, a composition such as `2+1+3`, or signs such as `1+1,1,1+1+1`.
pub fn parse_member(kind: MemberKind, text: &str) -> Result<Vec<u32>> {
    TEXT.check(text.len())?;
    match kind {
        MemberKind::Partition => Ok(text.parse::<Partition>()?.parts().to_vec()),
        MemberKind::Composition => composition(text),
        MemberKind::Signs => signs(text),
    }
}

/// The pieces between separators or white space. A link turns a plus into a space.
fn pieces<'a>(text: &'a str, separators: &'a str) -> impl Iterator<Item = &'a str> {
    text.split(|c: char| c.is_whitespace() || separators.contains(c)).filter(|p| !p.is_empty())
}

fn composition(text: &str) -> Result<Vec<u32>> {
    let mut parts = Vec::new();
    for piece in entries(text)? {
        // In a partition, 2^3 is three 2s; as a number it would be read as 8.
        if piece.contains('^') {
            return Err(InputError::NotANumber { text: piece }.into());
        }
        parts.push(u32::try_from(parse_number(&piece)?).map_err(|_| ARGUMENT.exceeded())?);
        SIDE.check(parts.len())?;
    }
    Ok(parts)
}

fn signs(text: &str) -> Result<Vec<u32>> {
    // The sign before each 1, the first included.
    let mut signs = Vec::new();
    for stretch in text.split(',') {
        let ones = pieces(stretch, "+").count();
        if ones == 0 || pieces(stretch, "+").any(|piece| piece != "1") {
            return Err(BijectionError::NotOnesAndSigns.into());
        }
        SIDE.check(signs.len() + ones)?;
        signs.extend((0..ones).map(|index| u32::from(index == 0)));
    }
    Ok(signs.split_off(1))
}
