//! Sets the title and the header apart from the body, and stands a single row of counts upright.

use super::cell::{Cell, Row};
use super::{TableError, header};
use crate::Result;

/// Comments, and the fence around a table that was copied from a chat.
const REMARKS: [&str; 3] = ["# ", "//", "```"];

pub(super) struct Table {
    /// Empty if there is none.
    pub header: Vec<Cell>,
    pub body: Vec<Row>,
    /// The lines of titles and remarks.
    pub skipped: Vec<u32>,
}

impl Table {
    pub fn new(rows: Vec<Row>, may_turn: bool) -> Result<Self> {
        let is_remark = |row: &Row| REMARKS.iter().any(|sign| row.cells[0].text.starts_with(sign));
        let (remarks, mut above): (Vec<_>, Vec<_>) = rows.into_iter().partition(is_remark);
        let first = header::first_of_table(&above).ok_or(TableError::NoCounts)?;
        let place = header::find(&above, first);
        let body = above.split_off(place.map_or(first, |place| place + 1));
        let header = place.map(|place| above.remove(place).cells).unwrap_or_default();
        let skipped = above.iter().chain(&remarks).map(|row| row.line).collect();
        let table = Self { header, body, skipped };
        let mut with_numbers = table.body.iter().filter(|row| row.has_number());
        match (with_numbers.next(), with_numbers.next()) {
            (Some(only), None) if may_turn && only.numbers().count() > 1 => Ok(table.turned()),
            _ => Ok(table),
        }
    }

    /// Each cell of the one row with numbers becomes a row, labelled by the heading above it.
    fn turned(mut self) -> Self {
        let (mut rows, others): (Vec<_>, Vec<_>) = self.body.into_iter().partition(Row::has_number);
        self.skipped.extend(others.iter().map(|row| row.line));
        let Row { line, cells, .. } = rows.remove(0);
        let labelled = cells.into_iter().enumerate().skip_while(|(_, cell)| !cell.is_number());
        let body = labelled.filter(|(_, cell)| !cell.text.is_empty()).map(|(place, cell)| {
            let label = self.header.get(place).filter(|label| label.is_text());
            Row {
                line,
                follows_gap: false,
                cells: [cell].into_iter().chain(label.cloned()).collect(),
            }
        });
        Self { body: body.collect(), header: Vec::new(), skipped: self.skipped }
    }
}
