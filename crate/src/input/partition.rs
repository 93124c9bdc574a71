//! Partitions as sums, lists, powers, dictionaries and other systems' printed forms.

use std::str::FromStr;

use super::brackets::{Unwrapped, inside, unwrapped};
use super::error::{misplaced, quoted};
use super::list::{joined_operators, refuse_several, refuse_thousands, words};
use super::number::within;
use super::plain::plain;
use super::word::{is_digits, is_name};
use super::{InputError, frobenius, latex, picture, printout};
use crate::limits::partition::{NUMBER, SIDE};
use crate::{Error, Partition, Result};

/// Reads `5+3+3+1`, `[1, 3, 3, 5]`, `5 3² 1`, `12 = 5+3+3+1`, `{5: 1, 3: 2, 1: 1}`, a pasted
/// diagram, and the like. Text that could mean two things, or two partitions, is refused.
impl FromStr for Partition {
    type Err = Error;

    fn from_str(typed: &str) -> Result<Self> {
        let text = plain(&latex::exponents_ended(typed)?)?;
        if let Some(rows) = picture::rows(typed) {
            return Partition::new(rows?);
        }
        let text =
            subscripts_raised(&printout::value(&text)?).replace("**", "^").replace(":=", "=");
        let (list, claimed) = split_equation(without_full_stop(&text))?;
        let partition = Partition::new(read_list(&unwrapped(list)?)?)?;
        match claimed {
            Some(claimed) if claimed != u64::from(partition.size()) => {
                Err(InputError::WrongSum { sum: partition.size(), claimed }.into())
            }
            _ => Ok(partition),
        }
    }
}

/// Some books count copies below the line: `2₃` and `2_{3}` become `2^{3}`.
fn subscripts_raised(text: &str) -> String {
    let mut raised = String::with_capacity(text.len());
    let mut rest = text;
    let is_subscript = |sign: char| ('₀'..='₉').contains(&sign);
    while let Some(start) = rest.find(|sign| is_subscript(sign) || sign == '_') {
        let (before, from) = rest.split_at(start);
        let length = from.find(|sign| !is_subscript(sign)).unwrap_or(from.len()).max(1);
        let (mark, after) = from.split_at(length);
        raised.push_str(before);
        let follows_part = before.ends_with(|sign: char| sign.is_ascii_digit());
        if follows_part && mark != "_" {
            let digits =
                mark.chars().map(|sign| char::from(b'0' + (sign as u32 - '₀' as u32) as u8));
            raised.extend("^{".chars().chain(digits).chain(['}']));
        } else {
            raised.push_str(if follows_part && after.starts_with('{') { "^" } else { mark });
        }
        rest = after;
    }
    raised + rest
}

/// A sentence or a statement may end here, but `3, 2, ...` goes on.
fn without_full_stop(text: &str) -> &str {
    // The rows of a table may end in semicolons too, and are told by them.
    let is_table = text.contains(";\n") && !text.contains(['(', '[', '{', '=']);
    let text = if is_table { text } else { text.trim_end_matches([';', ' ']) };
    match text.strip_suffix('.').map(str::trim_end) {
        Some(rest) if !rest.is_empty() && !rest.ends_with(['.', ',', '+']) => rest,
        _ => text,
    }
}

/// Separates the list of parts from a name (`λ = …`) and from a claimed sum on either side.
fn split_equation(text: &str) -> Result<(&str, Option<u64>)> {
    // R assigns with an arrow.
    let text = match text.split_once("<-") {
        Some((name, value)) if is_name(name.trim_end()) => value.trim_start(),
        _ => text,
    };
    if !text.contains(['=', '⊢']) {
        return Ok((text, None));
    }
    // λ ⊢ 12 gives a sum and no parts.
    if text.split_once('⊢').is_some_and(|(left, _)| left.split('=').map(str::trim).all(is_name)) {
        return Err(misplaced("⊢"));
    }
    let sides = text.split(['=', '⊢']).map(str::trim);
    match sides.filter(|side| !is_name(side)).collect::<Vec<_>>()[..] {
        [list] => Ok((list, None)),
        [sum, list] | [list, sum] if is_digits(sum) => Ok((list, Some(within(sum, NUMBER)?))),
        _ if text.lines().filter(|line| line.contains('=')).count() > 1 => {
            Err(InputError::SeveralPartitions.into())
        }
        _ => Err(misplaced("=")),
    }
}

fn read_list(unwrapped: &Unwrapped) -> Result<Vec<u32>> {
    let &Unwrapped { list, bracket, name } = unwrapped;
    if list == "∅" {
        return Ok(Vec::new());
    }
    // There 2+3 is a row of three cells that starts after two.
    if name == "\\ydiagram" && list.contains('+') {
        return Err(InputError::SkewShape.into());
    }
    if let Some((arms, legs)) = list.split_once('|').filter(|_| bracket.is_some()) {
        return frobenius::rows(arms, legs);
    }
    refuse_thousands(unwrapped)?;
    let joined = joined_operators(list);
    // {4: 1} is a dictionary and c(4:1) a range. Elsewhere only pairs throughout show which.
    let is_dictionary = bracket == Some('{')
        || words(&joined).all(|item| item.contains(':'))
            && (list.contains(": ") || bracket != Some('[') && words(&joined).count() > 1);
    let mut parts = Vec::new();
    for item in words(&joined) {
        match item.split_once(':') {
            Some((from, to)) if name == "c" => {
                let (from, to) = (read_number(from, item)?, read_number(to, item)?);
                SIDE.check(parts.len() as u64 + u64::from(from.abs_diff(to)))?;
                parts.extend(from.min(to)..=from.max(to));
            }
            Some((left, right)) if !is_dictionary && is_digits(left) && is_digits(right) => {
                let (left, right) = (quoted(left), quoted(right));
                return Err(InputError::AmbiguousColon { left, right }.into());
            }
            _ => {
                let (part, copies) = read_item(item)?;
                if part > 0 {
                    SIDE.check(parts.len() as u64 + u64::from(copies))?;
                    parts.resize(parts.len() + copies as usize, part);
                }
            }
        }
    }
    refuse_several(unwrapped)?;
    Ok(parts)
}

/// One part, with its number of copies.
fn read_item(item: &str) -> Result<(u32, u32)> {
    if let Some((left, right)) = item.split_once(['*', 'x'])
        && is_digits(left)
        && is_digits(right)
    {
        let (left, right) = (quoted(left), quoted(right));
        return Err(InputError::AmbiguousProduct { left, right }.into());
    }
    let (part, copies) = item.split_once(['^', ':', '$']).unwrap_or((item, "1"));
    Ok((read_number(part, item)?, read_number(inside(copies).unwrap_or(copies), item)?))
}

fn read_number(number: &str, item: &str) -> Result<u32> {
    if number.is_empty() || number.contains(|symbol| "()[]{}<>^:*|$".contains(symbol)) {
        return Err(misplaced(item));
    }
    Ok(within(number, SIDE)? as u32)
}
