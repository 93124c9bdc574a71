//! A data file as the page draws it: its cells, which of them count, and the counts or the question.

use serde::Serialize;

use crate::Error as Problem;
use crate::table::{Choices, Counts as DataCounts, Fate, Reading};

/// A file's cells, and how they are read.
#[derive(Serialize, tsify::Tsify)]
pub(crate) struct Grid {
    sheets: Vec<String>,
    sheet: Option<usize>,
    /// The names by which columns are chosen.
    names: Vec<String>,
    /// For each column, whether it can be read as counts.
    numeric: Vec<bool>,
    /// For each row, its line in the file.
    lines: Vec<u32>,
    /// Each row's cells, joined by NUL: one string a row reaches JavaScript far faster than one a
    /// cell.
    rows: Vec<String>,
    /// The place of the column that is read, or else the line of the row.
    column: Option<usize>,
    row: Option<u32>,
    /// One for each row, or for each column if a row is read.
    fates: Vec<Fate>,
    read: Option<DataCounts>,
    /// Why there are no counts, and that in English.
    refusal: Option<(Problem, String)>,
}

impl Grid {
    pub fn of(bytes: &[u8], choices: &Choices) -> Self {
        let mut reading = Reading { can_ask: true, ..Reading::default() };
        let answer = reading.read(bytes, choices);
        let Reading { sheets, sheet, table, columns, column, row, fates, .. } = reading;
        let is_numeric = |place| columns.numeric[place] || columns.is_annotated(place);
        let (mut lines, mut rows) = (Vec::new(), Vec::new());
        for row in &table.rows {
            lines.push(row.line);
            rows.push((0..row.width()).map(|place| row.text(place)).collect::<Vec<_>>().join("\0"));
        }
        Self {
            sheets,
            sheet,
            numeric: (0..columns.names.len()).map(is_numeric).collect(),
            names: columns.names,
            lines,
            rows,
            column,
            row,
            fates,
            refusal: answer.as_ref().err().map(|problem| (problem.clone(), problem.to_string())),
            read: answer.ok(),
        }
    }
}
