//! Where the titles end, and which row is the header. Both can hold numbers too.

use super::cell::{Cell, Kind, Row};
use super::vocabulary;

/// At most this many rows with numbers can stand above the table.
const LONGEST_PREAMBLE: usize = 7;

/// The place where the table starts, whether it starts with a header, and whether that is in doubt.
pub(super) fn find(rows: &[&Row]) -> (usize, bool, bool) {
    let Some(first) = first_of_table(rows) else { return of_words(rows) };
    let top = rows[first];
    let last = rows.iter().rfind(|row| row.has_number()).unwrap_or(&top);
    if is_header_of_years(top) && !last.numbers().all(Cell::could_be_year) {
        return (first, true, false);
    }
    if let Some(place) = above_numbers(rows, first) {
        return (place, true, false);
    }
    // R heads every column but its numbers of the rows.
    if first > 0
        && top.width() > 1
        && rows[first - 1].width() == top.width()
        && rows[first - 1].text(0).is_empty()
    {
        return (first - 1, true, false);
    }
    // Plots are numbered, or leave the corner above the labels empty.
    let numbers: Vec<_> = top.numbers().map(|cell| cell.kind).collect();
    let follows = |pair: &[Kind]| matches!(pair, [Kind::Whole(a), Kind::Whole(b)] if a + 1 == *b);
    let counts_up = numbers.windows(2).all(follows);
    let has_corner = top.label().is_empty();
    let is_header = numbers.len() > 1
        && last.line > top.line
        && !last.label().is_empty()
        && (has_corner || counts_up && (numbers.len() > 2 || sounds_like_header(top)));
    (first, is_header, is_header && !(counts_up && (has_corner || sounds_like_header(top))))
}

/// A table without numbers starts at its first full row, a header if its words stand nowhere else.
fn of_words(rows: &[&Row]) -> (usize, bool, bool) {
    let width = rows.get(rows.len() / 2).map_or(0, |row| row.width());
    let Some(first) = rows.iter().position(|row| row.width() >= width) else {
        return (0, false, false);
    };
    let is_data = |(place, cell): (usize, &Cell)| {
        cell.leading_count().is_some()
            || cell.is_text() && rows[first + 1..].iter().any(|row| row.text(place) == cell.text)
    };
    let is_header = !rows[first].cells.iter().enumerate().take(LONGEST_PREAMBLE).any(is_data);
    (first, is_header, is_header && width == 1 && !sounds_like_header(rows[first]))
}

/// The first row with a number that is no part of a title.
fn first_of_table(rows: &[&Row]) -> Option<usize> {
    let numbered: Vec<_> = (0..rows.len()).filter(|&place| rows[place].has_number()).collect();
    let ends_preamble = |&length: &usize| {
        let (preamble, table) = numbered.split_at(length);
        if rows[table[0] - 1].has_number() {
            is_dated_title(rows, preamble, table)
        } else {
            is_followed_by_header(rows, preamble, table)
        }
    };
    let length = (1..numbered.len().min(LONGEST_PREAMBLE + 1)).rfind(ends_preamble);
    numbered.get(length.unwrap_or(0)).copied()
}

/// `Survey, 2024` straight above the numbers, and narrower than they are or alone set off by a gap.
fn is_dated_title(rows: &[&Row], preamble: &[usize], table: &[usize]) -> bool {
    let &[title] = preamble else { return false };
    let is_narrow = table.iter().all(|&place| rows[title].width() < rows[place].width());
    let has_gap = |&place: &usize| rows[place].follows_gap;
    let is_set_off = has_gap(&table[0]) && !table.get(1).is_some_and(has_gap);
    is_dated(rows[title]) && (is_narrow || is_set_off)
}

/// Rows like `Plots:;12` above a header. A row of words in the middle of the data is no header.
fn is_followed_by_header(rows: &[&Row], preamble: &[usize], table: &[usize]) -> bool {
    let (header, first) = (rows[table[0] - 1], rows[table[0]]);
    let is_unlike_data = |&place: &usize| {
        let row = rows[place];
        row.width() < first.width() || row.label().ends_with(':') || is_dated(row)
    };
    let is_set_off = header.follows_gap && preamble[0] <= 1 && preamble.len() < table.len();
    let is_repeat = rows[..preamble[0]].iter().any(|row| row.label() == header.label());
    heads(header, first)
        && !is_repeat
        && (preamble.iter().all(is_unlike_data) || is_set_off && sounds_like_header(header))
}

/// The place of a header of words above the row `first`.
fn above_numbers(rows: &[&Row], first: usize) -> Option<usize> {
    let data = rows[first];
    let can_head = |row: &&Row| heads(row, data) && 2 * row.width() > data.width();
    let lowest = rows[..first].iter().rposition(can_head)?;
    // Below `species;count`, the row `oak;twelve` is a mistake to report, not a second header.
    let is_mistake = lowest > 0 && {
        let (above, row) = (rows[lowest - 1], rows[lowest]);
        let is_terse = above.cells.iter().all(|cell| !cell.text.contains(' '));
        let is_header = is_terse && above.width() == data.width() && sounds_like_header(above);
        is_header && !row.follows_gap && !sounds_like_header(row)
    };
    Some(lowest - usize::from(is_mistake))
}

/// Words, and no number but years.
fn is_dated(row: &Row) -> bool {
    !row.label().is_empty() && row.numbers().all(Cell::could_be_year)
}

/// `Party;2021` or `;2021;2025`, but not `Party A;2021`.
fn is_header_of_years(row: &Row) -> bool {
    let years = row.numbers().count();
    let has_several = years > 1 && row.cells.len() > years;
    row.numbers().all(Cell::could_be_year) && (has_several || vocabulary::is_heading(row.label()))
}

fn sounds_like_header(row: &Row) -> bool {
    row.cells.iter().any(|cell| vocabulary::mentions_heading(&cell.text))
}

/// Whether `row` has words above a number of `below`.
fn heads(row: &Row, below: &Row) -> bool {
    row.cells.iter().zip(&below.cells).any(|(above, cell)| above.is_text() && cell.is_number())
}
