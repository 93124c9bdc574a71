//! The brackets around a list, and the names that may stand before them.

use super::error::{InputError, misplaced, quoted};
use super::word::is_name;
use crate::Result;

const OPENING: [char; 4] = ['(', '[', '{', '<'];
const CLOSING: [char; 4] = [')', ']', '}', '>'];

/// More layers than any system prints.
const MOST_LAYERS: usize = 16;

/// Names that only hold a list or set it in type, in lower case. Any other may compute something.
const CONTAINERS: &str = "partition integerpartition youngdiagram ferrersdiagram c list tuple seq \
    sequence multiset sorted vec vecsmall vector array asarray tensor counter dict any int int8 \
    int16 int32 int64 int128 bigint \\ydiagram \\yng \\text \\mathrm \\mathbf \\boldsymbol \\bm \
    \\boxed \\ensuremath";

/// A list without its brackets.
pub(super) struct Unwrapped<'a> {
    pub list: &'a str,
    /// The innermost opening bracket.
    pub bracket: Option<char>,
    /// The name before that bracket; empty if there is none.
    pub name: &'a str,
}

/// Takes off brackets around the whole, with any label (`shape:`) or container before them.
pub(super) fn unwrapped(text: &str) -> Result<Unwrapped<'_>> {
    let mut found = Unwrapped { list: text, bracket: None, name: "" };
    for _ in 0..MOST_LAYERS {
        let Some(start) = found.list.find(OPENING) else { break };
        let (name, bracketed) = (found.list[..start].trim_end(), &found.list[start..]);
        if !name.is_empty() && !is_name(name) {
            break;
        }
        refuse_unknown(name)?;
        let (list, rest) = split_at_closing(bracketed)
            .ok_or_else(|| InputError::UnclosedBracket { text: bracketed[..1].into() })?;
        refuse_rest(rest.trim())?;
        found = Unwrapped { list: list.trim(), bracket: bracketed.chars().next(), name };
    }
    Ok(found)
}

/// What stands in a pair of brackets that holds all of `text`.
pub(super) fn inside(text: &str) -> Option<&str> {
    split_at_closing(text).and_then(|(inner, rest)| rest.is_empty().then_some(inner))
}

/// For text that starts with a bracket: what the pair holds, and what follows it.
fn split_at_closing(text: &str) -> Option<(&str, &str)> {
    let kind = OPENING.iter().position(|&open| text.starts_with(open))?;
    let mut depth = 0;
    let (end, _) = text.match_indices([OPENING[kind], CLOSING[kind]]).find(|(_, bracket)| {
        depth += if bracket.starts_with(OPENING) { 1 } else { -1 };
        depth == 0
    })?;
    Some((&text[1..end], &text[end + 1..]))
}

fn refuse_unknown(name: &str) -> Result<()> {
    let last = name.rsplit('.').next().unwrap_or(name).to_lowercase();
    // The C of C(5, 3) is a binomial coefficient.
    let holds = name != "C" && CONTAINERS.split(' ').any(|known| known == last);
    if name.is_empty() || name.ends_with(':') || holds {
        Ok(())
    } else if last == "skewpartition" {
        Err(InputError::SkewShape.into())
    } else {
        Err(InputError::UnknownFunction { name: quoted(name) }.into())
    }
}

/// Nothing may follow the closing bracket.
fn refuse_rest(rest: &str) -> Result<()> {
    let goes_on = |sign: char| "^._*".contains(sign) || sign.is_ascii_digit();
    if rest.is_empty() {
        Ok(())
    } else if rest.starts_with('/') {
        Err(InputError::SkewShape.into())
    } else if rest.contains(OPENING) && !rest.starts_with(goes_on) {
        Err(InputError::SeveralPartitions.into())
    } else {
        Err(misplaced(rest))
    }
}
