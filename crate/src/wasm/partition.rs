//! JavaScript calls for single partitions, typed text and the limits.

use super::answer::Whole;
use crate::limits::{self, Limit};
use crate::page::description::Description;
use crate::partition::Cell;
use crate::{Partition, input};

calls! {
    in Engine;

    /// Reads a partition as people type it: `5+3+3+1`, `[1, 3, 3, 5]`, `5 3^2 1`, and the like.
    parse(text: String) -> Partition = text.parse()?;
    /// Reads a whole number as people type it: `1,000,000`, `1e6`, `10^6`, and the like.
    parseNumber(text: String) -> u64 = input::parse_number(&text)?;
    /// The partition whose rows are the columns of `parts`.
    conjugate(parts: Partition) -> Partition = parts.conjugate();
}

calls! {
    in Internal;

    /// Every limit of the engine.
    limits() -> Vec<Limit> = limits::all();
    /// As `parseNumber`, for numbers of many digits.
    parseBigNumber(text: String) -> Whole = Whole(input::parse_big_number(&text)?);
    /// What can be read off the diagram.
    describe(parts: Partition) -> Description = parts.describe();
    /// The smallest diagram that holds `parts` and `cell`.
    withCell(parts: Partition, cell: Cell) -> Partition = parts.with_cell(cell)?;
    /// The largest diagram inside `parts` that leaves out `cell`.
    withoutCell(parts: Partition, cell: Cell) -> Partition = parts.without_cell(cell);
}
