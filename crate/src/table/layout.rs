//! The rows of a file as a table: which are titles, which is the header, and which are its body.

use super::cell::{Cell, Role, Row};
use super::header::{self, Top};
use super::split::Separator;
use super::vocabulary;

/// How a comment begins, or the backticks around a table that was copied from a chat.
const REMARKS: [&str; 3] = ["# ", "//", "```"];

#[derive(Default)]
pub(crate) struct Table {
    /// All that are not empty, in the order of the file.
    pub rows: Vec<Row>,
    pub(super) separator: Separator,
    /// Empty if there is none.
    pub(super) header: Vec<Cell>,
    /// The header could be a row of data.
    pub(super) is_header_doubtful: bool,
}

impl Table {
    pub(super) fn new(mut rows: Vec<Row>, separator: Separator) -> Self {
        let is_remark = |row: &Row| {
            let start = row.text(0);
            REMARKS.iter().any(|sign| start.starts_with(sign))
                || start == "#" && separator == Separator::Blanks
        };
        let plain: Vec<_> = rows.iter().filter(|row| !is_remark(row)).collect();
        let Top { place: first, is_header, is_doubtful: is_header_doubtful } = header::find(&plain);
        for (place, row) in rows.iter_mut().filter(|row| !is_remark(row)).enumerate().skip(first) {
            row.role = if is_header && place == first { Role::Header } else { Role::Body };
        }
        let mut table = Self { rows, separator, header: Vec::new(), is_header_doubtful };
        if let Some(place) = table.rows.iter().position(|row| row.role == Role::Header) {
            if table.lacks_corner(table.rows[place].cells.len()) {
                table.rows[place].cells.insert(0, Cell::new(""));
            }
            table.header = table.rows[place].cells.clone();
        }
        table
    }

    /// Whether each row has one cell more than the header, as when R writes no heading above the
    /// names of the rows. Rows like `oak,1,200` look the same, but there a comma has cut a number.
    fn lacks_corner(&self, headings: usize) -> bool {
        let is_cut = |row: &Row| row.cells[headings].text.len() == 3;
        self.with_numbers().all(|row| row.width() == headings + 1 && !row.cells[headings].is_text())
            && self
                .with_numbers()
                .enumerate()
                .any(|(place, row)| place > 0 || row.cells[0].is_text())
            && !(self.separator == Separator::Sign(b',') && self.with_numbers().all(is_cut))
    }

    pub(super) fn body(&self) -> impl DoubleEndedIterator<Item = &Row> {
        self.rows.iter().filter(|row| row.role == Role::Body)
    }

    pub(super) fn with_numbers(&self) -> impl DoubleEndedIterator<Item = &Row> {
        self.body().filter(|row| row.has_number())
    }

    pub(super) fn heading(&self, place: usize) -> &str {
        self.header.get(place).map_or("", |cell| &cell.text)
    }

    /// Whether the header has a word like “count”. One without may really be a title, and then the
    /// first count may be part of the true header.
    pub(super) fn has_known_header(&self) -> bool {
        self.header.iter().any(|cell| vocabulary::mentions_heading(&cell.text))
    }

    /// The one row with numbers, if it has several.
    pub(super) fn single_row(&self) -> Option<&Row> {
        let mut rows = self.with_numbers();
        let only = rows.next().filter(|row| row.numbers().count() > 1)?;
        (rows.next().is_none() && !self.is_header_doubtful).then_some(only)
    }
}
