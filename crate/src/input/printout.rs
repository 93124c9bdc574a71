//! What a console prints around a value: prompts, headers and indices.

use std::borrow::Cow;

use super::error::{InputError, misplaced};
use super::word::is_digits;
use crate::Result;

/// `#` stands for a number.
const PROMPTS: [&str; 12] = [
    "Out[#]=",
    "Out[#]:",
    "In[#]:=",
    "In [#]:",
    "sage:",
    "gap>",
    "julia>",
    ">>>",
    "gp >",
    "(#:#) gp >",
    "> ",
    "? ",
];

/// The value in a printout. Counts and indices are checked, as they show a copy to be whole.
pub(super) fn value(text: &str) -> Result<Cow<'_, str>> {
    let after_prompt = PROMPTS.iter().find_map(|prompt| {
        // "> 5" is more likely a bound than R's prompt.
        after(prompt, text)
            .filter(|rest| !rest.is_empty() && (prompt.len() > 2 || !is_digits(rest)))
    });
    let text = after_prompt.unwrap_or(text);
    if let Some((claimed, entries)) = julia_vector(text) {
        let length = entries.split_whitespace().count() as u64;
        let is_plain = !entries.contains('[');
        if is_plain && length != claimed {
            return Err(InputError::WrongLength { length, claimed }.into());
        }
        Ok(entries.into())
    } else if text.starts_with("[1] ") && !text.contains(['=', '⊢']) {
        without_r_indices(text).map(Cow::from)
    } else {
        Ok(text.into())
    }
}

/// What follows `pattern` at the start of `text`.
fn after<'a>(pattern: &str, text: &'a str) -> Option<&'a str> {
    let rest = pattern.chars().try_fold(text, |rest, sign| match sign {
        '#' => {
            let past = rest.trim_start_matches(|digit: char| digit.is_ascii_digit());
            (past.len() < rest.len()).then_some(past)
        }
        _ => rest.strip_prefix(sign),
    });
    rest.map(str::trim_start)
}

/// The length that a header like `3-element Vector{Int64}:` claims, and the lines below it.
fn julia_vector(text: &str) -> Option<(u64, &str)> {
    let (length, rest) = text.split_once("-element ")?;
    let (kind, entries) = rest.split_once("}:")?;
    let is_list = ["Vector{", "Array{"].iter().any(|start| kind.starts_with(start))
        && kind.chars().all(|sign| sign.is_ascii_alphanumeric() || "{}, ".contains(sign));
    (is_list && is_digits(length)).then_some((length.parse().ok()?, entries.trim()))
}

/// R prints a vector as `[1] 5 3 3 1`, and starts each line with the index of its first entry.
fn without_r_indices(text: &str) -> Result<String> {
    let mut entries = Vec::new();
    let mut is_indexed = false;
    for line in text.lines() {
        let mut words = line.split_whitespace().peekable();
        while let Some(word) = words.next() {
            let index = word.strip_prefix('[').and_then(|word| word.strip_suffix(']'));
            match index.and_then(|index| index.parse::<usize>().ok()) {
                Some(index) if index == entries.len() + 1 && words.peek().is_some() => {
                    is_indexed = true;
                }
                None if is_indexed => entries.push(word),
                Some(1) | None => return Err(InputError::SeveralPartitions.into()),
                Some(_) => return Err(misplaced(word)),
            }
        }
        is_indexed = false;
    }
    // A blank could be taken for a separator of thousands.
    Ok(entries.join("\t"))
}
