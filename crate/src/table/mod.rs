//! Reading a column of counts from a file as people save it.
//!
//! Bytes become text (`decode`), text becomes rows of cells (`split`), the rows lose their title
//! and header (`header`, `layout`), one column is chosen (`columns`), and its cells become counts (`counts`).

mod cell;
mod columns;
mod counts;
mod decode;
mod error;
mod header;
mod layout;
mod letters;
mod split;
#[cfg(test)]
mod tests;
mod vocabulary;

use serde::Serialize;

pub use error::TableError;
pub use letters::count_letters;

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
    TotalLeftOut { row: u32, value: u64, sum: u64 },
    /// The last count equals the sum of the others, but nothing else marks it as a total.
    PossibleTotal { row: u32, value: u64 },
    /// The first count could be a year that heads the column.
    PossibleYear { row: u32, value: u64 },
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
/// If the file is not text, has no column of counts or several to choose from, has a count that
/// cannot be read, or is past a [limit](crate::limits::feasible). The [`TableError`] names the
/// row.
pub fn read_counts(bytes: &[u8], column: Option<&str>) -> Result<Counts> {
    let mut notes = Vec::new();
    let text = decode::decode(bytes, &mut notes)?;
    let (rows, separator) = split::split(&text)?;
    let table = layout::Table::new(rows, column.is_none())?;
    let place = columns::choose(&table, column, &mut notes)?;
    counts::read(&table, place, separator, notes)
}
