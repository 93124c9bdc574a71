//! Reading counts from a file as people save it.
//!
//! The reader works in four steps, which `reading` holds together:
//!
//! 1. Bytes become text (`decode`, `sheets`), and text becomes rows of cells (`split`).
//! 2. Titles and the header are told from the body (`layout`, `header`).
//! 3. A column or row is chosen (`columns`), and each of its cells becomes an `item` (`items`).
//! 4. Items that are no plain counts are found (`ragged`, `titles`, `totals`, `thousands`, `labels`).
//!
//! Counts that may be right as they stand are given, and the doubt becomes a [`TableNote`]. Only where
//! the file contradicts them, or offers several columns, does the reader ask with a [`TableError`].
//! [`Choices`] answer it, or overrule its proposal.

mod cell;
mod choices;
mod columns;
mod decode;
mod error;
mod groups;
mod header;
mod item;
mod items;
mod labels;
mod layout;
mod letters;
mod presumptions;
mod ragged;
mod reading;
mod sheets;
mod split;
#[cfg(test)]
mod tests;
mod thousands;
mod titles;
mod totals;
mod vocabulary;

use serde::Serialize;

pub use choices::Choices;
pub use error::{Doubt, TableError};
#[cfg(feature = "wasm")]
pub(crate) use item::Fate;
pub use letters::count_letters;
pub(crate) use reading::Reading;

use crate::Result;

/// The counts in a file, and what was decided on the way to them.
#[derive(Debug, Clone, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(rename = "DataCounts"))]
pub struct Counts {
    /// In the order of the file, zeros included.
    pub counts: Vec<u64>,
    /// For each count, what the file calls it, or nothing.
    pub labels: Vec<String>,
    /// Whatever was left out or could have been read another way.
    pub notes: Vec<TableNote>,
}

/// Something that the owner of a file should know about how it was read. Rows count from 1.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
#[allow(missing_docs, reason = "each variant documents its fields")]
#[non_exhaustive]
pub enum TableNote {
    /// The file is not Unicode, and was read as Windows-1252.
    LegacyEncoding,
    /// Of the `columns` that hold numbers, the one called `name` was read.
    Column { name: String, columns: Vec<String> },
    /// `text` was taken for the column's heading, though it could be a mistyped first count.
    Heading { text: String },
    /// These rows hold no count: a title, a remark or a missing value.
    RowsSkipped { rows: Vec<u32> },
    /// `text` was read as `value`, not as a fraction.
    Thousands { row: u32, text: String, value: u64 },
    /// A total was left out. The counts that were kept add up to `sum`.
    TotalLeftOut {
        row: u32,
        value: u64,
        #[serde(serialize_with = "crate::big::rounded")]
        sum: u64,
    },
    /// A count was kept, though it adds up like a total, or stands below one like a summary.
    PossibleTotal { row: u32, value: u64 },
    /// The first count could be a year that heads the column.
    PossibleYear { row: u32, value: u64 },
    /// Of a workbook's several sheets, the one called `name` was read.
    Sheet { name: String },
    /// `label` stands more than once in `column`. Each row was counted by itself.
    RepeatedLabel { column: String, label: String },
    /// This row is split unlike the others, so a number in its label may have been counted.
    UnevenRow { row: u32 },
    /// A count was kept, though it may belong to a title or a header.
    PossibleHeading { row: u32, value: u64 },
    /// The column `name` was counted, though it may only number the rows.
    PossibleNumbering { name: String },
}

/// Finds the counts in a CSV, TSV or text file. `column` is a heading, a spreadsheet's letter or a
/// position from 1; it is needed only when several columns could hold the counts.
///
/// ```
/// let file = "Bäume im Park\n\nArt;Anzahl\nEiche;1.200\nBuche;34\nSumme;1.234\n";
/// assert_eq!(partition_explorer::table::read_counts(file.as_bytes(), None)?.counts, [1200, 34]);
/// # Ok::<(), partition_explorer::Error>(())
/// ```
///
/// # Errors
///
/// If the file is not text, has no counts or can be read in two ways, has a count that
/// cannot be read, or is past a [limit](crate::limits::feasible). The [`TableError`] names the
/// row.
pub fn read_counts(bytes: &[u8], column: Option<&str>) -> Result<Counts> {
    read_counts_with(bytes, &Choices { column: column.map(String::from), ..Choices::default() })
}

/// As [`read_counts`], with answers to the reader's questions, or in place of its proposal.
///
/// ```
/// use partition_explorer::table::{Choices, read_counts, read_counts_with};
///
/// let file = b"site,species,count\nA,Oak,12\nA,Ash,5\nB,Oak,7\nB,Yew,1\n";
/// assert_eq!(read_counts(file, None)?.counts, [12, 5, 7, 1]);
/// let mut choices = Choices::default();
/// choices.sum_by = Some("species".into());
/// assert_eq!(read_counts_with(file, &choices)?.counts, [19, 5, 1]);
/// # Ok::<(), partition_explorer::Error>(())
/// ```
///
/// # Errors
///
/// As [`read_counts`], and if the choices contradict each other or name what the file lacks.
pub fn read_counts_with(bytes: &[u8], choices: &Choices) -> Result<Counts> {
    Reading::default().read(bytes, choices)
}
