//! The cells of the chosen column or row, each with what becomes of it.

use serde::Serialize;

use super::cell::{Cell, Kind, Role, Row};
use super::columns::Columns;
use super::layout::Table;
use super::split::Separator;
use super::totals::SMALL;
use super::{Doubt, TableError, TableNote, vocabulary};
use crate::Result;

/// Rows with more numbers side by side are not checked for a shift.
const LONGEST_RUN: usize = 8;

static EMPTY: Cell = Cell { text: String::new(), kind: Kind::Blank };

/// Whether a cell counts, or why not.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Fate {
    Counted,
    /// A heading, or the label of the row that is read.
    Heading,
    NoCount,
    /// It adds up.
    Total,
    /// It is called a total, and does not add up.
    CalledTotal,
    /// It lacks a label that was asked for.
    Elsewhere,
    LeftOut,
    Doubtful,
    Unreadable,
}

pub(super) struct Item<'a> {
    /// Its row's line, or its column's position if a row is read.
    pub id: u32,
    pub row: &'a Row,
    pub cell: &'a Cell,
    pub label: &'a str,
    pub follows_gap: bool,
    pub value: Option<u64>,
    pub fate: Fate,
    /// Why it is doubtful, if it is.
    pub doubt: Doubt,
}

impl<'a> Item<'a> {
    fn new(id: u32, row: &'a Row, place: usize, label: &'a str) -> Self {
        let cell = row.cells.get(place).unwrap_or(&EMPTY);
        let (value, fate) = match cell.kind {
            Kind::Whole(value) => (Some(value), Fate::Counted),
            Kind::Blank => (None, Fate::NoCount),
            _ => (cell.leading_count(), Fate::Unreadable),
        };
        Self { id, row, cell, label, follows_gap: false, value, fate, doubt: Doubt::Summary }
    }

    pub fn doubt(&mut self, doubt: Doubt) {
        (self.fate, self.doubt) = (Fate::Doubtful, doubt);
    }

    /// Why it cannot count.
    pub fn error(&self) -> TableError {
        let (row, text) = (self.row.line, self.cell.quoted());
        match self.cell.kind {
            Kind::Fraction => TableError::FractionalCount { row, text },
            Kind::Negative => TableError::NegativeCount { row, text },
            Kind::Huge => TableError::HugeCount { row, text },
            Kind::Text if text == "=…" => TableError::UncomputedFormula { row },
            Kind::Text => TableError::UnreadableCount { row, text },
            Kind::Whole(_) | Kind::Blank => TableError::RaggedRow { row },
        }
    }
}

/// One for each row. Labels come from the first column with text that is not `taken`.
pub(super) fn of_column<'a>(
    table: &'a Table,
    columns: &Columns,
    place: usize,
    taken: &[usize],
) -> Vec<Item<'a>> {
    let last = table.with_numbers().next_back().map_or(u32::MAX, |row| row.line);
    let is_shifted = shift_test(table, place);
    let item = |row: &'a Row| {
        let is_label =
            |(at, cell): &(usize, &Cell)| cell.is_text() && *at != place && !taken.contains(at);
        let label = row.cells.iter().enumerate().find(is_label).map_or("", |(_, cell)| &cell.text);
        let has_colon = table.separator == Separator::LabelThenNumber && label.ends_with(':');
        let label = &label[..label.len() - usize::from(has_colon)];
        let mut item =
            Item { follows_gap: row.follows_gap, ..Item::new(row.line, row, place, label) };
        let (cell, is_alone) = (item.cell, row.width() == 1);
        let is_footnote = row.line > last
            && (row.follows_gap
                || row.label().contains(' ') && is_alone
                || row.label().contains(':'));
        let is_stray = is_alone && row.has_number() && !row.follows_gap;
        let is_no_count =
            || is_footnote || cell.text == table.heading(place) || vocabulary::is_total(&cell.text);
        match (row.role, cell.kind) {
            (_, Kind::Blank) if !row.has_number() && has_two_numbers(row, table.separator) => {
                item.fate = Fate::Unreadable
            }
            (Role::Header, Kind::Whole(_)) if table.is_header_doubtful => {
                item.doubt(Doubt::Heading)
            }
            (Role::Header, _) => item.fate = Fate::Heading,
            (Role::Title, _) => item.fate = Fate::NoCount,
            (_, Kind::Text) if item.value.is_some() && columns.is_annotated(place) => {
                item.doubt(Doubt::Annotated);
            }
            (_, Kind::Text) if is_no_count() => item.fate = Fate::NoCount,
            (_, Kind::Blank) if is_stray || is_badly_split(row) => item.fate = Fate::Unreadable,
            (_, Kind::Blank) => {}
            _ if overflows(row, table, place) || is_shifted(row) => {
                (item.cell, item.fate) = (&EMPTY, Fate::Unreadable)
            }
            _ => {}
        }
        item
    };
    table.rows.iter().map(item).collect()
}

/// One for each column, labelled by its heading.
pub(super) fn of_row<'a>(table: &'a Table, columns: &Columns, row: &'a Row) -> Vec<Item<'a>> {
    let first = row.cells.iter().position(Cell::is_number).unwrap_or(0);
    let is_alone = table.single_row().is_some();
    let item = |place: usize| {
        let mut item = Item::new(place as u32 + 1, row, place, table.heading(place));
        let is_corner = place == 0 && !table.header.is_empty() && item.label.is_empty();
        if place < first
            || is_corner
            || !is_alone && item.cell.is_text() && columns.has_labels(place)
        {
            item.fate = Fate::Heading;
        } else if item.fate == Fate::Counted
            && (columns.is_numbering(place) || vocabulary::is_site(item.label))
        {
            item.doubt(Doubt::Numbering);
        }
        item
    };
    (0..columns.names.len()).map(item).collect()
}

/// A count of 1 for each row with a label in the column.
pub(super) fn of_labels(table: &Table, place: usize) -> Vec<Item<'_>> {
    let mut items = Vec::new();
    for row in &table.rows {
        let mut item = Item::new(row.line, row, place, row.text(place));
        let is_blank = item.cell.kind == Kind::Blank;
        let is_remark = row.width() == 1 && row.follows_gap && table.header.len() > 1;
        item.value = (!is_blank).then_some(1);
        item.fate = match row.role {
            Role::Header if table.is_header_doubtful => Fate::Doubtful,
            Role::Header => Fate::Heading,
            Role::Body if !is_blank && !is_remark => {
                let is_repeat = table.header.len() > 1
                    && (0..table.header.len()).all(|at| row.text(at) == table.heading(at));
                if is_repeat { Fate::NoCount } else { Fate::Counted }
            }
            _ => Fate::NoCount,
        };
        item.doubt = Doubt::Heading;
        items.push(item);
    }
    items
}

/// `oak,12` among rows like `ash;7`.
fn is_badly_split(row: &Row) -> bool {
    let ending = row.label().rsplit_once([',', ';', '\t']).map(|(_, ending)| Cell::new(ending));
    row.width() == 1 && ending.is_some_and(|cell| cell.is_number() && !cell.could_be_year())
}

/// `plot 3 12` among rows like `ash 7`.
fn has_two_numbers(row: &Row, separator: Separator) -> bool {
    let mut ending = row.label().rsplit(' ').take(2).map(Cell::new);
    separator == Separator::LabelThenNumber
        && row.width() == 1
        && ending.all(|cell| cell.is_number() && !cell.could_be_year())
}

/// `oak,1,200` under a header of two cells: a number spills past the last heading.
fn overflows(row: &Row, table: &Table, place: usize) -> bool {
    let width = table.header.len();
    width > 1 && place < width && row.cells.iter().skip(width).any(Cell::is_number)
}

/// Blanks keep no columns: among rows like `ash 5 0.2`, the count has moved in `plot 7 4 0.1` and
/// in `25 1.0`.
fn shift_test(table: &Table, place: usize) -> impl Fn(&Row) -> bool {
    let most = |passes: &dyn Fn(&Row) -> bool| {
        table.separator == Separator::Blanks
            && 2 * table.with_numbers().filter(|row| passes(row)).count()
                >= table.with_numbers().count()
    };
    let run = move |row: &Row| row.cells.iter().skip(place).take_while(|c| c.is_number()).count();
    let usual = (1..LONGEST_RUN).find(|&length| most(&|row| run(row) <= length));
    let is_labelled = place > 0 && most(&|row| row.cells[0].is_text());
    move |row| {
        let is_longer = usual.is_some_and(|usual| run(row) > usual);
        is_longer && !row.label().is_empty() || is_labelled && row.cells[0].is_number()
    }
}

/// Asks about a first count that is unlike the rest: it alone follows a colon, as in `Plots: 12`,
/// or it could be a year and the other rows have more numbers, or a total without it.
pub(super) fn doubt_title(items: &mut [Item], put_back: &[u32]) {
    for _ in ["title", "heading"] {
        let mut counted = items.iter_mut().filter(|item| item.fate == Fate::Counted);
        let Some(first) = counted.next().filter(|item| !put_back.contains(&item.id)) else {
            return;
        };
        let has_colon = |item: &Item| item.row.label().ends_with(':');
        let (mut rows, mut colons, mut sum, mut total) = (0, 0, 0u64, 0);
        let mut has_fewest_numbers = true;
        for item in counted {
            has_fewest_numbers &= first.row.numbers().count() < item.row.numbers().count();
            let value = item.value.unwrap_or(0);
            let is_named = vocabulary::is_total(item.label);
            if is_named || rows > 1 && value == sum {
                total = total.max(value);
            }
            rows += 1;
            colons += usize::from(has_colon(item) && !vocabulary::mentions_total(item.label));
            sum = sum.saturating_add(value);
        }
        let is_title = has_colon(first) && colons == 0 && rows > 1;
        let is_year = first.cell.could_be_year()
            && (total >= SMALL && sum - total == total || has_fewest_numbers && rows > 1);
        if (is_title || is_year) && !vocabulary::mentions_total(first.label) {
            first.doubt(Doubt::Heading);
        }
    }
}

/// `plot 7 923` is read as 7923 of “plot”.
pub(super) fn spaced_thousands(counted: &[&Item], separator: Separator) -> Option<TableNote> {
    let is_spaced = |item: &&&Item| item.value > Some(999) && item.cell.text.contains(' ');
    let item =
        counted.iter().find(is_spaced).filter(|_| separator == Separator::LabelThenNumber)?;
    Some(TableNote::Thousands { row: item.row.line, text: item.cell.quoted(), value: item.value? })
}

/// `1.234` is read as 1234 unless the file speaks against it: elsewhere in the column the point is
/// a decimal mark or the comma sets off thousands, or the separator suggests a decimal point and
/// no cell is a plain number.
pub(super) fn thousands(items: &[Item], separator: Separator) -> Result<Option<TableNote>> {
    let is_read =
        |item: &&Item| matches!(item.fate, Fate::Counted | Fate::Total | Fate::CalledTotal);
    let items: Vec<_> = items.iter().filter(is_read).collect();
    let marks = || items.iter().map(|item| item.cell.last_mark());
    let is_doubtful = |item: &&&Item| {
        item.cell.last_mark().is_some_and(|(_, digits)| digits == 3)
            && (1000..1_000_000).contains(&item.value.unwrap_or(0))
    };
    let Some(Item { row, cell, value, .. }) = items.iter().find(is_doubtful) else {
        return Ok(None);
    };
    let mark = if cell.text.contains('.') { '.' } else { ',' };
    let is_at_odds = marks().flatten().any(|(other, digits)| (other == mark) != (digits == 3));
    let is_unusual = separator == Separator::Sign(if mark == '.' { b',' } else { b';' });
    let (row, text) = (row.line, cell.quoted());
    if is_at_odds || is_unusual && items.iter().all(|item| is_doubtful(&item)) {
        return Err(TableError::AmbiguousCount { row, text }.into());
    }
    Ok(Some(TableNote::Thousands { row, text, value: value.unwrap_or(0) }))
}
