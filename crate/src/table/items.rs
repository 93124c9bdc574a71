//! Turns the chosen column or row into [`Item`]s, each with a first proposal for what becomes of it.

use super::cell::{Cell, Kind, Role, Row};
use super::columns::Columns;
use super::item::{Fate, Item};
use super::layout::Table;
use super::ragged::{self, Alignment};
use super::split::Separator;
use super::{Doubt, vocabulary};

/// One item for each row. Its label is the row's first text outside the columns that are `taken`.
pub(super) fn of_column<'a>(
    table: &'a Table,
    columns: &Columns,
    place: usize,
    taken: &[usize],
) -> Vec<Item<'a>> {
    let last = table.with_numbers().next_back().map_or(u32::MAX, |row| row.line);
    let alignment = Alignment::of(table, place);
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
        // A lone number in the midst of wider rows, as where a separator was forgotten.
        let is_stray = is_alone && row.has_number() && !row.follows_gap;
        let is_no_count =
            || is_footnote || cell.text == table.heading(place) || vocabulary::is_total(&cell.text);
        match (row.role, cell.kind) {
            (_, Kind::Blank)
                if !row.has_number() && ragged::has_two_numbers(row, table.separator) =>
            {
                // Above or below the counts, it may be a title or a footer like `Page 1 2`.
                let is_outside = row.role != Role::Body || row.line > last;
                (item.fate, item.presumed) = (Fate::Unreadable, is_outside.then_some(Fate::NoCount))
            }
            (Role::Header, Kind::Whole(_)) if table.is_header_doubtful => {
                item.doubt(Doubt::Heading, Some(Fate::Counted))
            }
            (Role::Header, _) => item.fate = Fate::Heading,
            (Role::Title, _) => item.fate = Fate::NoCount,
            (_, Kind::Text) if item.value.is_some() && columns.is_annotated(place) => {
                item.doubt(Doubt::Annotated, None);
            }
            (_, Kind::Text) if is_no_count() => item.fate = Fate::NoCount,
            (_, Kind::Blank) if is_stray || ragged::is_badly_split(row) => {
                item.fate = Fate::Unreadable
            }
            (_, Kind::Blank) => {}
            _ if ragged::overflows(row, table, place) => item.refuse_row(),
            _ if alignment.lacks_label(row) || alignment.has_extra_number(row) => {
                item.suspect_row()
            }
            _ => {}
        }
        item
    };
    table.rows.iter().map(item).collect()
}

/// One item for each column, labelled by its heading.
pub(super) fn of_row<'a>(table: &'a Table, columns: &Columns, row: &'a Row) -> Vec<Item<'a>> {
    let first = row.cells.iter().position(Cell::is_number).unwrap_or(0);
    let is_alone = table.single_row().is_some();
    let names_row =
        |place: usize| columns.is_numbering(place) || vocabulary::is_site(table.heading(place));
    let first_count = (first..columns.names.len()).find(|&place| !names_row(place));
    let item = |place: usize| {
        let mut item = Item::new(place as u32 + 1, row, place, table.heading(place));
        let is_corner = place == 0 && !table.header.is_empty() && item.label.is_empty();
        if place < first
            || is_corner
            || !is_alone && item.cell.is_text() && columns.has_labels(place)
        {
            item.fate = Fate::Heading;
        } else if item.fate == Fate::Counted && names_row(place) {
            // Among the counts, “date” may be a fruit, and “site” a word that was counted.
            let is_among_counts = first_count.is_some_and(|count| count < place);
            item.doubt(Doubt::Numbering, is_among_counts.then_some(Fate::Counted));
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
