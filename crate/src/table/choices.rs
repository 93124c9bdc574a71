//! What the owner of a file can decide about its reading.

use serde::Deserialize;

use crate::input::InputError;
use crate::{Error, Result};

/// How to read a file. Whatever is not chosen is proposed by the reader, or asked for.
///
/// A column is given by its heading, a spreadsheet's letter or its position from 1. A row is a
/// line of the file, from 1.
#[derive(Debug, Clone, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(rename = "ReadOptions"))]
#[serde(deny_unknown_fields, default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct Choices {
    /// The sheet of a workbook, by its name or its position from 1.
    #[cfg_attr(feature = "wasm", tsify(type = "string"))]
    pub sheet: Option<String>,
    /// The column of counts: a heading, a spreadsheet's letter or a position from 1.
    #[cfg_attr(feature = "wasm", tsify(type = "string"))]
    pub column: Option<String>,
    /// The row of counts, in place of a column.
    #[cfg_attr(feature = "wasm", tsify(type = "number"))]
    pub row: Option<u32>,
    /// A column of labels to count, in place of a column of counts.
    #[cfg_attr(feature = "wasm", tsify(type = "string"))]
    pub tally: Option<String>,
    /// Rows that do not count. When a row is read, these are positions of columns.
    pub leave_out: Vec<u32>,
    /// Rows that count, whatever the reader makes of them. When a row is read, positions of columns.
    pub put_back: Vec<u32>,
    /// Pairs of a column and a label. Only rows with all these labels count.
    pub only: Vec<(String, String)>,
    /// A column of labels. Counts with the same label are added.
    #[cfg_attr(feature = "wasm", tsify(type = "string"))]
    pub sum_by: Option<String>,
    /// Each row is a count of its own, even where labels repeat.
    pub each_row: bool,
}

impl Choices {
    pub(super) fn needs_column(&self) -> bool {
        self.column.is_some()
            || self.tally.is_some()
            || self.sum_by.is_some()
            || !self.only.is_empty()
    }

    pub(super) fn check(&self) -> Result<()> {
        if self.row.is_some() && self.needs_column() {
            Err(wrong("row", "it cannot go with column, tally, sumBy or only"))
        } else if self.tally.is_some() && (self.column.is_some() || self.sum_by.is_some()) {
            Err(wrong("tally", "it cannot go with column or sumBy"))
        } else {
            Ok(())
        }
    }
}

pub(super) fn wrong(option: &str, detail: &str) -> Error {
    InputError::BadArgument { name: format!("options.{option}"), detail: detail.into() }.into()
}
