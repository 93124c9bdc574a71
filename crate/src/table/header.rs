//! Where the titles end, and which row is the header. Both can hold numbers too.

use super::cell::{Cell, Kind, Row};
use super::vocabulary;

/// At most this many rows with numbers can stand above the table.
const LONGEST_PREAMBLE: usize = 7;

/// Where the table begins, below any titles.
pub(super) struct Top {
    /// The place of its first row.
    pub place: usize,
    /// Whether that row is a header.
    pub is_header: bool,
    /// Whether that header could just as well be a row of data.
    pub is_doubtful: bool,
}

impl Top {
    fn header(place: usize) -> Self {
        Self { place, is_header: true, is_doubtful: false }
    }

    fn data(place: usize) -> Self {
        Self { place, is_header: false, is_doubtful: false }
    }
}

pub(super) fn find(rows: &[&Row]) -> Top {
    let Some(first) = first_of_table(rows) else { return of_words(rows) };
    let top = rows[first];
    let last = rows.iter().rfind(|row| row.has_number()).unwrap_or(&top);
    if is_header_of_years(top) && !last.numbers().all(Cell::could_be_year) {
        return Top::header(first);
    }
    if let Some(place) = above_numbers(rows, first) {
        return Top::header(place);
    }
    // R numbers the rows, and writes no heading above those numbers. If its other columns hold
    // words, no heading stands above a number, but the empty first cell gives the header away.
    if first > 0
        && top.width() > 1
        && rows[first - 1].width() == top.width()
        && rows[first - 1].text(0).is_empty()
    {
        return Top::header(first - 1);
    }
    of_numbers(first, top, last)
}

/// The first row with numbers may itself be a header, where the columns are plots with numbers for
/// names. Two things speak for that: the numbers count up, as in `Species,1,2,3`, or the cell above
/// the labels is empty, as in `;101;205`. With only one of them the header stays in doubt, unless
/// numbers that count up follow a known heading.
fn of_numbers(place: usize, top: &Row, last: &Row) -> Top {
    let numbers: Vec<_> = top.numbers().map(|cell| cell.kind).collect();
    let follows = |pair: &[Kind]| matches!(pair, [Kind::Whole(a), Kind::Whole(b)] if a + 1 == *b);
    let counts_up = numbers.windows(2).all(follows);
    // Blanks keep no empty cell, so there the row is just shorter.
    let has_empty_corner =
        top.label().is_empty() && (!top.cells[0].is_number() || top.width() < last.width());
    let has_labelled_rows_below = last.line > top.line && !last.label().is_empty();
    let is_header = numbers.len() > 1
        && has_labelled_rows_below
        && (has_empty_corner || counts_up && (numbers.len() > 2 || sounds_like_header(top)));
    let is_certain = counts_up && (has_empty_corner || sounds_like_header(top));
    Top { place, is_header, is_doubtful: is_header && !is_certain }
}

/// For a table without numbers, such as records to tally. It begins at the first row that is as wide
/// as the middle one. That row is a header unless one of its words comes again further down.
fn of_words(rows: &[&Row]) -> Top {
    let width = rows.get(rows.len() / 2).map_or(0, |row| row.width());
    let Some(first) = rows.iter().position(|row| row.width() >= width) else {
        return Top::data(0);
    };
    let is_data = |(place, cell): (usize, &Cell)| {
        cell.leading_count().is_some()
            || cell.is_text() && rows[first + 1..].iter().any(|row| row.text(place) == cell.text)
    };
    let is_header = !rows[first].cells.iter().enumerate().take(LONGEST_PREAMBLE).any(is_data);
    let is_doubtful = is_header && width == 1 && !sounds_like_header(rows[first]);
    Top { place: first, is_header, is_doubtful }
}

/// The first row with a number that is no part of a title. The rows with numbers are divided into a
/// preamble and the table, and the longest preamble that looks like one is taken.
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

/// Whether the preamble is one title with a year, like `Survey, 2024`, straight above the numbers.
/// To tell it from a count of 2024, it must be narrower than the table's rows, or have an empty line
/// below it where they have none.
fn is_dated_title(rows: &[&Row], preamble: &[usize], table: &[usize]) -> bool {
    let &[title] = preamble else { return false };
    let is_narrow = table.iter().all(|&place| rows[title].width() < rows[place].width());
    let has_gap = |&place: &usize| rows[place].follows_gap;
    let is_set_off = has_gap(&table[0]) && !table.get(1).is_some_and(has_gap);
    is_dated(rows[title]) && (is_narrow || is_set_off)
}

/// Whether the preamble is rows like `Plots:;12`, with the header below them. A row of words may also
/// stand in the middle of the data, so the preamble must look unlike data, or be set off by a gap.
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

/// Whether the row has words, and no number but years.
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
