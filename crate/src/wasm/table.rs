//! JavaScript calls for data files.

use super::argument::Bytes;
use crate::limits::feasible::WORKBOOK_BYTES;
use crate::page::grid::Grid;
use crate::table::{self, Choices as ReadOptions, Counts as DataCounts};

/// Copies no more of a file than it takes to refuse it.
fn contents(Bytes(bytes): Bytes) -> Vec<u8> {
    bytes.subarray(0, WORKBOOK_BYTES.max as u32 + 100).to_vec()
}

calls! {
    in Engine;

    /// The counts in a CSV, TSV, text, .xlsx or .ods file, in its order. Where two readings remain it throws a question that `options` answer.
    readCounts(bytes: Bytes, [options: ReadOptions]) -> DataCounts =
        table::read_counts_with(&contents(bytes), &options.unwrap_or_default())?;
}

calls! {
    in Internal;

    /// A file's cells, and how they are read.
    readGrid(bytes: Bytes, options: ReadOptions) -> Grid = Grid::of(&contents(bytes), &options);
    /// How often each letter occurs in a text file.
    countLetters(bytes: Bytes) -> DataCounts = table::count_letters(&contents(bytes))?;
}
