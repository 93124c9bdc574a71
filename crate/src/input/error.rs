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
    #[error("Ordered tuples need the rule length, and take no others but minPart and maxPart.")]
    TupleRules,
    #[error("The argument {name} is wrong: {detail}.")]
    BadArgument { name: String, detail: String },
}
