//! Why typed text or an argument cannot be read.

use serde::Serialize;

/// Why typed text or an argument cannot be read. `text` is the offending piece.
#[derive(Debug, Clone, PartialEq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "code", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[allow(missing_docs, reason = "each message documents its variant")]
#[non_exhaustive]
pub enum InputError {
    #[error("This is empty: type a whole number.")]
    Empty,
    #[error("“{text}” is not a number.")]
    NotANumber { text: String },
    #[error("{text} is not a whole number.")]
    NotWhole { text: String },
    #[error("{text} is negative; only 0, 1, 2, … can be used.")]
    Negative { text: String },
    #[error("{name} must be at least {least}.")]
    TooSmall { name: String, least: u32 },
    #[error("The parts add up to {sum}, not {claimed}.")]
    WrongSum { sum: u32, claimed: u64 },
    #[error(
        "“{left}×{right}” can be read two ways. Write {right}^{left} for {left} copies of \
         {right}, or {left}^{right} for {right} copies of {left}."
    )]
    AmbiguousProduct { left: String, right: String },
    #[error(
        "Is “{text}” one part or several? Write a large part without separators, and put + \
         between parts."
    )]
    AmbiguousThousands { text: String },
    #[error("The bracket “{text}” is not closed.")]
    UnclosedBracket { text: String },
    #[error("“{text}” is out of place. Write a partition like 5+3+3+1 or 5 3^2 1.")]
    Misplaced { text: String },
    #[error(
        "Ordered tuples need the rule length, and take no others but minPart and maxPart. Where \
         they are counted, listed or ranked, a minPart of 1 or more will do instead, with or \
         without minLength and maxLength."
    )]
    TupleRules,
    #[error("The argument {name} is wrong: {detail}.")]
    BadArgument { name: String, detail: String },
    #[error(
        "This looks like more than one partition. Give one at a time, with the same sign between \
         all its parts."
    )]
    SeveralPartitions,
    #[error("This is a skew shape: its rows do not all start in the first column.")]
    SkewShape,
    #[error("“{name}” is not worked out here. Give the parts themselves, like 5+3+3+1.")]
    UnknownFunction { name: String },
    #[error(
        "“{left}:{right}” can be read two ways. Write {left}^{right} for copies of {left}, or \
         c({left}:{right}) for the numbers from {left} to {right}."
    )]
    AmbiguousColon { left: String, right: String },
    #[error(
        "Frobenius coordinates need as many numbers before the | as after it, each list strictly \
         decreasing, like (2,0 | 3,1)."
    )]
    BadFrobenius,
    #[error("The heading gives the length {claimed}, but the list has the length {length}.")]
    WrongLength {
        length: u64,
        #[serde(serialize_with = "crate::big::rounded")]
        claimed: u64,
    },
}

/// A piece of input, short enough to quote in a message.
pub(super) fn quoted(text: &str) -> String {
    match text.char_indices().nth(24) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_string(),
    }
}

pub(super) fn misplaced(text: &str) -> crate::Error {
    InputError::Misplaced { text: quoted(text) }.into()
}
