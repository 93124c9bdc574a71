//! Why no counts could be read from a file.

use serde::Serialize;

/// Why no counts could be read from a file. Rows are lines of the file, counted from 1.
#[derive(Debug, Clone, PartialEq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "code", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[allow(missing_docs, reason = "each message documents its variant")]
#[non_exhaustive]
pub enum TableError {
    #[error(
        "This kind of workbook or archive cannot be read here: paste the column, or save as CSV."
    )]
    Workbook,
    #[error(
        "This is not a plain text file, or it holds control characters: paste the column, or save as CSV."
    )]
    NotText,
    #[error("No counts were found. Give whole numbers in one row or one column.")]
    NoCounts,
    #[error("This text has no letters.")]
    NoLetters,
    #[error("Several columns could hold the counts. Choose a column: {}.", some(columns))]
    SeveralColumns { columns: Vec<String> },
    #[error("There is no column of numbers called “{name}”. Choose from: {}.", some(columns))]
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
    #[error(
        "{} {}: {} Count or leave out?",
        ["Row", "Rows", "Column", "Columns"][2 * usize::from(*across) + usize::from(places.len() > 1)],
        some(&places.iter().map(u32::to_string).collect::<Vec<_>>()),
        doubt.sentence()
    )]
    DoubtfulCounts { doubt: Doubt, places: Vec<u32>, across: bool },
    #[error(
        "“{label}” stands more than once under “{column}”. Keep one group of rows, sum or tally \
         by label, or count each row."
    )]
    RepeatedLabels { column: String, label: String },
    #[error("“{name}” seems to number the rows. Tally a column of labels, or choose a column.")]
    NumberingColumn { name: String },
    #[error("There is no column called “{name}”. Choose from: {}.", some(columns))]
    UnknownLabels { name: String, columns: Vec<String> },
    #[error("Several sheets could hold the counts. Choose a sheet: {}.", some(sheets))]
    SeveralSheets { sheets: Vec<String> },
    #[error("There is no sheet called “{name}” with cells in it. Choose from: {}.", some(sheets))]
    UnknownSheet { name: String, sheets: Vec<String> },
    #[error("This workbook has a password. Save it without one, or paste the column.")]
    LockedWorkbook,
    #[error("This workbook is damaged or cut short: paste the column, or save as CSV.")]
    DamagedWorkbook,
    #[error("Row {row} has a formula without its value. Open the workbook and save it again.")]
    UncomputedFormula { row: u32 },
}

/// Why the reader asks whether some cells count.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Doubt {
    /// They add up like totals, are called so, or stand below one.
    Summary,
    /// They could head the columns.
    Heading,
    /// Their numbers come with more text, as in `52 / 111`. The first number would count.
    Annotated,
    /// They could name the row, as the number of a plot does.
    Numbering,
}

impl Doubt {
    fn sentence(self) -> &'static str {
        match self {
            Self::Summary => "this may be a total or a summary.",
            Self::Heading => "this may be a heading.",
            Self::Annotated => "there is more than a number, and only the first would count.",
            Self::Numbering => "this may be a name, like the number of a plot.",
        }
    }
}

/// The first twelve names, since a file may have thousands of columns.
fn some(names: &[String]) -> String {
    let shown = names[..names.len().min(12)].join(", ");
    if names.len() > 12 { shown + ", …" } else { shown }
}
