//! Why a map cannot be applied.

use serde::Serialize;

/// Why a map cannot be applied.
#[derive(Debug, Clone, PartialEq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "code", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[allow(missing_docs, reason = "each message documents its variant")]
#[non_exhaustive]
pub enum BijectionError {
    #[error("There is no bijection “{id}”. Choose one of {}.", known.join(", "))]
    UnknownBijection { id: String, known: Vec<&'static str> },
    #[error("This map needs the option {name}.")]
    MapOptionMissing { name: &'static str },
    #[error("This map has no use for the option {name}.")]
    MapOptionUnused { name: &'static str },
    #[error("{part} is even, and this map takes odd parts only.")]
    EvenPart { part: u32 },
    #[error("{part} is divisible by {d}, and this map takes no such part.")]
    DivisiblePart { part: u32, d: u32 },
    #[error("{part} occurs {copies} times, and this map takes distinct parts only.")]
    RepeatedPart { part: u32, copies: u32 },
    #[error("{part} occurs {copies} times, and this map takes fewer than {d} copies of a part.")]
    TooManyCopies { part: u32, copies: u32, d: u32 },
    #[error(
        "This is not self-conjugate: row {line} has length {row}, but column {line} has length \
         {column}."
    )]
    NotSelfConjugate { line: u32, row: u32, column: u32 },
    #[error("This map needs at least one part.")]
    NeedsAPart,
    #[error("There is a 1, and this map takes only partitions without one.")]
    HasAOne,
    #[error("There is no 1 to take away.")]
    HasNoOne,
    #[error("The number of parts is {length}; with k = {k} it must be {} or {k}.", k - 1)]
    LengthNotNearK { length: u32, k: u32 },
    #[error("The largest part is {largest}; with k = {k} it must be {} or {k}.", k - 1)]
    LargestNotNearK { largest: u32, k: u32 },
    #[error(
        "Nothing maps to this: its ones would come from a smallest part {}, but {part} is \
         smaller.", ones + 2
    )]
    MissedByInjection { ones: u32, part: u32 },
    #[error("There is no cell {cell}: choose one from 1 to {cells}.")]
    NoSuchCell { cell: u32, cells: u32 },
    #[error("The parts of a composition are at least 1, and here is a 0.")]
    ZeroInComposition,
    #[error("{sign} is not a sign: write 0 for a plus and 1 for a comma.")]
    NotASign { sign: u32 },
    #[error("Write ones with a plus or a comma between them, like 1+1,1.")]
    NotOnesAndSigns,
}
