//! Text that was written for TeX.

use std::borrow::Cow;

use super::brackets::inside;
use super::error::{InputError, misplaced, quoted};
use super::list::words;
use crate::Result;

/// The text without its wrappers, and with commands in their plain spelling.
pub(super) fn without_markup(text: &str) -> Result<String> {
    // Wikipedia wraps each formula like this.
    let styled = text.starts_with("{\\displaystyle") || text.starts_with("{\\textstyle");
    let text = inside(text).filter(|_| styled).unwrap_or(text);
    let text = without_math_mode(&plain_commands(text))?;
    // LaTeX ties words with ~, but in front it means "roughly".
    if text.starts_with('~') {
        return Err(misplaced("~"));
    }
    Ok(text.replace('~', " ").trim().to_string())
}

/// TeX raises one digit, so `$3^21^2$` becomes `$3^2 1^2$`. Other text stays as it is.
pub(super) fn exponents_ended(text: &str) -> Result<Cow<'_, str>> {
    if !is_tex(text) {
        return Ok(text.into());
    }
    let mut pieces = text.split('^');
    let mut ended = pieces.next().unwrap_or_default().to_string();
    for piece in pieces {
        let piece = piece.trim_start_matches(' ');
        let rest = piece.trim_start_matches(is_digit);
        let digits = &piece[..piece.len() - rest.len()];
        // No part starts with 0, so whoever wrote 1^10 forgot the braces.
        if digits.len() < 2 || digits[1..].starts_with('0') {
            ended.extend(["^", piece]);
            continue;
        }
        let (exponent, next) = digits.split_at(1);
        let base = &ended[ended.trim_end_matches(is_digit).len()..];
        // Where parts stand side by side like this, 43 may be a 4 and a 3.
        let may_be_several = |part: &&str| part.len() > 1 && !part[1..].starts_with('0');
        if let Some(part) = [base, next].into_iter().find(may_be_several) {
            return Err(InputError::AmbiguousThousands { text: quoted(part) }.into());
        }
        ended.extend(["^", exponent, " ", next, rest]);
    }
    Ok(ended.into())
}

fn is_digit(sign: char) -> bool {
    sign.is_ascii_digit()
}

/// Whether it has a command or opens a formula.
fn is_tex(text: &str) -> bool {
    text.contains('\\') || text.split_once('$').is_some_and(|(left, right)| !is_maple(left, right))
}

/// Whether a `$` outside a formula stands between two numbers, as in Maple's `1$4`.
fn is_maple(before: &str, after: &str) -> bool {
    before.trim_end().ends_with(is_digit) && after.trim_start().starts_with(is_digit)
}

/// Replaces each LaTeX command that has a plain spelling.
fn plain_commands(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    let mut rest = text;
    while let Some((before, after)) = rest.split_once('\\') {
        let letters = after.bytes().take_while(u8::is_ascii_alphabetic).count();
        let length = after.chars().next().map_or(0, char::len_utf8).max(letters);
        let command = &after[..length];
        plain.push_str(before);
        match meaning(command) {
            Some(meaning) => plain.push_str(meaning),
            None => plain.extend(["\\", command]),
        }
        rest = &after[length..];
    }
    (plain + rest).replace("{,}", ",")
}

fn meaning(command: &str) -> Option<&'static str> {
    Some(match command {
        "left" | "right" | "displaystyle" | "textstyle" | "quad" | "," | ";" | " " => " ",
        "(" | ")" | "[" | "]" => "$",
        "langle" => "(",
        "rangle" => ")",
        "{" => "{",
        "}" => "}",
        "emptyset" | "varnothing" => "∅",
        "vdash" => "⊢",
        "mid" => "|",
        "setminus" => "/",
        "times" | "cdot" => "*",
        _ => return None,
    })
}

/// Takes out the `$` around formulas, but not Maple's.
fn without_math_mode(text: &str) -> Result<String> {
    // Two formulas that touch are still two.
    let doubled = text.starts_with("$$") && text.matches("$$").count().is_multiple_of(2);
    let text = if doubled { text.replace("$$", "$") } else { text.replace("$$", "$ $") };
    let mut stretches = text.split('$');
    let mut plain = stretches.next().unwrap_or_default().to_string();
    let (mut opened_at, mut lists, mut before) = (None, 0, &text[..plain.len()]);
    for after in stretches {
        let repeats = match opened_at {
            Some(_) => before.ends_with(is_digit) && after.starts_with(is_digit),
            None => is_maple(before, after),
        };
        if !repeats {
            match opened_at.take() {
                Some(start) => lists += usize::from(has_several_numbers(&plain[start..])),
                None => opened_at = Some(plain.len()),
            }
        }
        plain.extend([if repeats { "$" } else { " " }, after]);
        before = after;
    }
    match (opened_at, lists) {
        (Some(_), _) => Err(misplaced("$")),
        (None, 2..) => Err(InputError::SeveralPartitions.into()),
        _ => Ok(plain),
    }
}

/// Exponents do not count.
fn has_several_numbers(formula: &str) -> bool {
    words(formula).filter(|word| word.contains(is_digit)).count() > 1
}
