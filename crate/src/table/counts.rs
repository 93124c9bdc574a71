//! From the cells of the chosen column to counts, without the totals.

use super::cell::{Cell, Kind, Row};
use super::layout::Table;
use super::split::Separator;
use super::{Counts, TableError, TableNote, vocabulary};
use crate::Result;

struct Entry<'a> {
    row: &'a Row,
    cell: &'a Cell,
    value: u64,
}

pub(super) fn read(
    table: &Table,
    place: usize,
    separator: Separator,
    mut notes: Vec<TableNote>,
) -> Result<Counts> {
    let mut skipped = table.skipped.clone();
    let mut entries = entries(table, place, &mut skipped)?;
    if !skipped.is_empty() {
        skipped.sort_unstable();
        skipped.dedup();
        notes.push(TableNote::RowsSkipped { rows: skipped });
    }
    notes.extend(thousands(&entries, separator)?);
    leave_out_totals(&mut entries, &mut notes);
    let (first, others) = entries.split_first().ok_or(TableError::NoCounts)?;
    if table.header.is_empty()
        && first.cell.could_be_year()
        && others.iter().all(|entry| entry.value < 1000)
    {
        notes.push(TableNote::PossibleYear { row: first.row.line, value: first.value });
    }
    let (counts, labels) =
        entries.iter().map(|entry| (entry.value, entry.row.label().into())).unzip();
    Ok(Counts { counts, labels, notes })
}

fn entries<'a>(table: &'a Table, place: usize, skipped: &mut Vec<u32>) -> Result<Vec<Entry<'a>>> {
    let last = table.body.iter().rfind(|row| row.has_number()).map_or(0, |row| row.line);
    let mut entries = Vec::new();
    for row in &table.body {
        let Some(cell) = row.cells.get(place).filter(|cell| cell.kind != Kind::Blank) else {
            if row.width() == 1 && row.has_number() && !row.follows_gap || is_badly_split(row) {
                return Err(TableError::RaggedRow { row: row.line }.into());
            }
            skipped.push(row.line);
            continue;
        };
        let is_header_again =
            table.header.get(place).is_some_and(|heading| heading.text == cell.text);
        let is_footnote = row.line > last
            && (row.follows_gap
                || row.label().contains([' ', ':']) && row.width() == 1
                || row.label().contains(':'));
        let (line, text) = (row.line, cell.quoted());
        let error = match cell.kind {
            Kind::Text if is_header_again || is_footnote || vocabulary::is_total(&cell.text) => {
                skipped.push(line);
                continue;
            }
            _ if overflows(row, table, place) => TableError::RaggedRow { row: line },
            Kind::Whole(value) => {
                entries.push(Entry { row, cell, value });
                continue;
            }
            Kind::Fraction => TableError::FractionalCount { row: line, text },
            Kind::Negative => TableError::NegativeCount { row: line, text },
            Kind::Huge => TableError::HugeCount { row: line, text },
            Kind::Text | Kind::Blank => TableError::UnreadableCount { row: line, text },
        };
        return Err(error.into());
    }
    Ok(entries)
}

/// `oak,12` among rows like `ash;7`.
fn is_badly_split(row: &Row) -> bool {
    let ending = row.label().rsplit_once([',', ';', '\t']).map(|(_, ending)| Cell::new(ending));
    row.width() == 1 && ending.is_some_and(|cell| cell.is_number() && !cell.could_be_year())
}

/// `oak,1,200` under a header of two cells: a number spills past the last heading.
fn overflows(row: &Row, table: &Table, place: usize) -> bool {
    let width = table.header.len();
    width > 1 && place < width && row.cells.iter().skip(width).any(Cell::is_number)
}

/// `1.234` is read as 1234 unless the file speaks against it: elsewhere in the column the point is
/// a decimal mark or the comma sets off thousands, or the separator suggests a decimal point and
/// no cell is a plain number.
fn thousands(entries: &[Entry], separator: Separator) -> Result<Option<TableNote>> {
    let marks = || entries.iter().map(|entry| entry.cell.last_mark());
    let is_doubtful = |entry: &&Entry| {
        entry.cell.last_mark().is_some_and(|(_, digits)| digits == 3)
            && (1000..1_000_000).contains(&entry.value)
    };
    let Some(Entry { row, cell, value }) = entries.iter().find(is_doubtful) else {
        return Ok(None);
    };
    let mark = if cell.text.contains('.') { '.' } else { ',' };
    let is_at_odds = marks().flatten().any(|(other, digits)| (other == mark) != (digits == 3));
    let is_unusual = separator == Separator::Sign(if mark == '.' { b',' } else { b';' });
    let (row, text) = (row.line, cell.quoted());
    if is_at_odds || is_unusual && entries.iter().all(|entry| is_doubtful(&entry)) {
        return Err(TableError::AmbiguousCount { row, text }.into());
    }
    Ok(Some(TableNote::Thousands { row, text, value: *value }))
}

fn leave_out_totals(entries: &mut Vec<Entry>, notes: &mut Vec<TableNote>) {
    let sum =
        |entries: &[Entry]| entries.iter().fold(0u64, |sum, entry| sum.saturating_add(entry.value));
    let is_named = |entry: &mut Entry| vocabulary::is_total(entry.row.label());
    let mut totals: Vec<_> = entries.extract_if(.., is_named).collect();
    if let ([others @ .., last], []) = (&entries[..], &totals[..])
        && !others.is_empty()
        && last.value > 0
        && last.value == sum(others)
    {
        if is_closing_total(last, others) {
            totals.extend(entries.pop());
        } else if others.len() > 1 {
            notes.push(TableNote::PossibleTotal { row: last.row.line, value: last.value });
        }
    }
    let sum = sum(entries);
    notes.extend(totals.iter().map(|total| TableNote::TotalLeftOut {
        row: total.row.line,
        value: total.value,
        sum,
    }));
}

/// Whether a last count that equals the sum of the others is meant as their total. In `1, 2, 3` it
/// is chance, and so it is in a row with a name like any other.
fn is_closing_total(last: &Entry, others: &[Entry]) -> bool {
    let label = last.row.label();
    if !label.is_empty() {
        return vocabulary::mentions_total(label);
    }
    let is_set_off = last.row.follows_gap && !others[others.len() - 1].row.follows_gap;
    let stands_out = is_set_off || others.iter().all(|entry| !entry.row.label().is_empty());
    let terms = others.iter().filter(|entry| entry.value > 0).count();
    terms > 1 && stands_out || terms > 2 && last.value >= 10
}
