//! Why no counts could be read from a file.

use serde::Serialize;

/// Why no counts could be read from a file. Rows are lines of the file, counted from 1.
#[derive(Debug, Clone, PartialEq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "code", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[allow(missing_docs, reason = "each message documents its variant")]
#[non_exhaustive]
pub enum TableError {
    #[error("This is a workbook, which cannot be read here: paste the column, or save as CSV.")]
    Workbook,
    #[error(
        "This is not a plain text file, or it holds control characters: paste the column, or save as CSV."
    )]
    NotText,
    #[error("No counts were found. Give whole numbers in one row or one column.")]
    NoCounts,
    #[error("This text has no letters.")]
    NoLetters,
    #[error("Several columns could hold the counts. Choose a column: {}.", columns.join(", "))]
    SeveralColumns { columns: Vec<String> },
    #[error("There is no column of numbers called “{name}”. Choose from: {}.", columns.join(", "))]
    UnknownColumn { name: String, columns: Vec<String> },
    #[error("Row {row}: {text} is not a whole number. Counts cannot be fractions.")]
    FractionalCount { row: u32, text: String },
    #[error("Row {row}: {text} is negative. Counts are 0, 1, 2, ….")]
    NegativeCount { row: u32, text: String },
    #[error("Row {row}: {text} is too large to be a count.")]
    HugeCount { row: u32, text: String },
    #[error("Row {row}: “{text}” is not a number.")]
    UnreadableCount { row: u32, text: String },
    #[error(
        "Row {row}: {text} could be a fraction or a number in the thousands. Write the counts \
         without separators."
    )]
    AmbiguousCount { row: u32, text: String },
    #[error("Row {row} is not split like the others. Check its separators.")]
    RaggedRow { row: u32 },
    #[error("Row {row}: a quotation mark is not closed.")]
    UnclosedQuote { row: u32 },
}
