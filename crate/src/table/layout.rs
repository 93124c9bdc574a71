//! Tells the title and the header from the body, and stands a single row of counts upright.

use super::cell::{Cell, Row};
use super::{TableError, vocabulary};
use crate::Result;

/// A header is looked for below at most this many rows that hold numbers.
const LONGEST_PREAMBLE: usize = 8;

pub(super) struct Table {
    /// Empty if there is none.
    pub header: Vec<Cell>,
    pub body: Vec<Row>,
    /// The lines of titles and remarks.
    pub skipped: Vec<u32>,
}

impl Table {
    pub fn new(rows: Vec<Row>, may_turn: bool) -> Result<Self> {
        let is_remark =
            |row: &Row| row.cells[0].text.starts_with("# ") || row.cells[0].text.starts_with("//");
        let (remarks, mut above): (Vec<_>, Vec<_>) = rows.into_iter().partition(is_remark);
        let start = body_start(&above).ok_or(TableError::NoCounts)?;
        let (header, start) = match header_place(&above, start) {
            Some(place) => (Some(place), place + 1),
            None => (None, start),
        };
        let body = above.split_off(start);
        let header = header.map(|place| above.remove(place).cells).unwrap_or_default();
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

/// The first row of numbers that belongs to the table. A title can hold numbers too, as in
/// `Year;2024`; it gives itself away by the header that follows.
fn body_start(rows: &[Row]) -> Option<usize> {
    let with_numbers: Vec<_> = (0..rows.len()).filter(|&place| rows[place].has_number()).collect();
    let last = *with_numbers.last()?;
    let is_start = |&count: &usize| {
        let (preamble, start) = (&with_numbers[..count], with_numbers[count]);
        let above = &rows[start - 1];
        let is_apart = |&place: &usize| {
            let row = &rows[place];
            row.width() < rows[start].width() || row.label().ends_with(':') || is_dated(row)
        };
        let is_titled = preamble.iter().all(is_apart);
        if above.has_number() {
            let is_narrow = |&place: &usize| rows[place].width() < rows[last].width();
            return is_titled
                && (rows[start].follows_gap
                    || preamble.iter().all(is_narrow) && count == 1 && is_dated(above));
        }
        let is_repeated = rows[..preamble[0]].iter().any(|row| row.label() == above.label());
        let is_set_off = above.follows_gap && 2 * count < with_numbers.len();
        heads(above, &rows[start])
            && !is_repeated
            && (is_titled || preamble[0] <= 1 && is_set_off && has_heading(above))
    };
    let count = (1..with_numbers.len().min(LONGEST_PREAMBLE)).rfind(is_start).unwrap_or(0);
    let start = with_numbers[count];
    let is_years = with_numbers.len() > count + 1 && is_header_of_years(&rows[start], &rows[last]);
    Some(start + usize::from(is_years))
}

/// Words, and no number but a year.
fn is_dated(row: &Row) -> bool {
    !row.label().is_empty() && row.numbers().all(Cell::could_be_year)
}

fn has_heading(row: &Row) -> bool {
    row.cells.iter().any(|cell| vocabulary::is_heading(&cell.text))
}

/// `Party;2021;2025`.
fn is_header_of_years(row: &Row, last: &Row) -> bool {
    let is_all_years = |row: &Row| row.numbers().all(Cell::could_be_year);
    let is_labelled = row.cells.len() > row.numbers().count();
    is_all_years(row)
        && !is_all_years(last)
        && (has_heading(row) || is_labelled && row.numbers().count() > 1)
}

/// Whether `row` has words above a number of `below`.
fn heads(row: &Row, below: &Row) -> bool {
    row.cells.iter().zip(&below.cells).any(|(above, cell)| above.is_text() && cell.is_number())
}

/// The last row above the body that can head it, and by preference one that sounds like a header:
/// then `oak;twelve` in the first row is reported, not taken for the header.
fn header_place(rows: &[Row], start: usize) -> Option<usize> {
    let first = rows[start..].iter().find(|row| row.has_number())?;
    if start > 0
        && is_header_of_years(&rows[start - 1], first)
        && rows[start - 1].has_number()
        && !rows[start].follows_gap
        && rows[start - 1].width() >= first.width()
    {
        return Some(start - 1);
    }
    let is_wide = |row: &Row| 2 * row.width() > first.width();
    let mut candidates =
        (0..start).rev().filter(|&place| heads(&rows[place], first) && is_wide(&rows[place]));
    let last = candidates.next()?;
    let is_better = |&place: &usize| {
        let is_bare = |cell: &Cell| cell.text.is_empty() || !cell.text.contains(' ');
        place + 1 == last
            && !rows[last].follows_gap
            && !has_heading(&rows[last])
            && has_heading(&rows[place])
            && first.width() > 1
            && rows[place].width() == first.width()
            && rows[place].cells.iter().all(is_bare)
    };
    candidates.next().filter(is_better).or(Some(last))
}
