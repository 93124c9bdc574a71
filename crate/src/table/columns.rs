//! Which column holds the counts.

use super::cell::{Cell, Kind};
use super::layout::Table;
use super::{TableError, TableNote, vocabulary};
use crate::Result;

/// Columns past these are never offered.
const MOST_COLUMNS: usize = 200;

struct Column<'a> {
    place: usize,
    name: String,
    numbers: Vec<&'a Cell>,
}

impl Column<'_> {
    /// Not shares or measurements. One stray fraction is a mistake to report, not a reason to
    /// read another column.
    fn is_mostly_whole(&self) -> bool {
        let whole = self.numbers.iter().filter(|cell| matches!(cell.kind, Kind::Whole(_)));
        2 * whole.count() > self.numbers.len()
    }

    /// 1, 2, 3, …, or years in a row, or headed like them.
    fn is_numbering(&self) -> bool {
        let counts_up = |first: u64| {
            (first..).zip(&self.numbers).all(|(next, cell)| cell.kind == Kind::Whole(next))
        };
        let is_run = match self.numbers[0].kind {
            Kind::Whole(first) => {
                (first <= 1 || self.numbers[0].could_be_year()) && counts_up(first)
            }
            _ => false,
        };
        let is_unnamed_run =
            is_run && self.numbers.len() > 2 && !vocabulary::mentions_heading(&self.name);
        is_unnamed_run || vocabulary::is_numbering(&self.name)
    }
}

/// The place of the column called `wanted`, or else of the only one that looks like counts.
pub(super) fn choose(
    table: &Table,
    wanted: Option<&str>,
    notes: &mut Vec<TableNote>,
) -> Result<usize> {
    let all = with_numbers(table);
    let names = |columns: &[&Column]| columns.iter().map(|column| column.name.clone()).collect();
    let mut likely: Vec<_> = all.iter().collect();
    let columns: Vec<_> = names(&likely);
    if let Some(wanted) = wanted.map(str::trim) {
        let spellings: [&dyn Fn(&Column) -> bool; 4] = [
            &|column| column.name == wanted,
            &|column| column.name.to_lowercase() == wanted.to_lowercase(),
            &|column| letters(column.place).eq_ignore_ascii_case(wanted),
            &|column| wanted.parse() == Ok(column.place + 1),
        ];
        let found = spellings.iter().find_map(|is_it| all.iter().find(|column| is_it(column)));
        let unknown = || TableError::UnknownColumn {
            name: Cell::new(wanted).quoted(),
            columns: columns.clone(),
        };
        likely = vec![found.ok_or_else(unknown)?];
    }
    let tests: [fn(&&Column) -> bool; 2] =
        [|column| !column.is_numbering(), |column| column.is_mostly_whole()];
    for passes in tests {
        if likely.iter().any(passes) {
            likely.retain(passes);
        }
    }
    match likely[..] {
        [] => Err(TableError::NoCounts.into()),
        [column] => {
            if columns.len() > 1 {
                notes.push(TableNote::Column { name: column.name.clone(), columns });
            } else if let Some(heading) = table.header.get(column.place)
                && heading.is_text()
                && !vocabulary::mentions_heading(&heading.text)
            {
                notes.push(TableNote::Heading { text: heading.quoted() });
            }
            Ok(column.place)
        }
        _ => Err(TableError::SeveralColumns { columns: names(&likely) }.into()),
    }
}

/// The columns with numbers in a fair share of their cells, each under a name of its own.
fn with_numbers(table: &Table) -> Vec<Column<'_>> {
    let mut tallies = vec![(Vec::new(), 0); MOST_COLUMNS];
    let rows: Vec<_> = table.body.iter().filter(|row| row.has_number()).collect();
    for row in &rows {
        for (cell, (numbers, texts)) in row.cells.iter().zip(&mut tallies) {
            numbers.extend(cell.is_number().then_some(cell));
            *texts += usize::from(cell.is_text());
        }
    }
    let mut columns: Vec<Column> = Vec::new();
    for (place, (numbers, texts)) in tallies.into_iter().enumerate() {
        // A few numbers past the last heading have spilt over from their own column.
        let is_spill = (1..=place).contains(&table.header.len()) && 2 * numbers.len() < rows.len();
        if numbers.len() >= texts.max(1) && !is_spill {
            let heading = table.header.get(place).filter(|cell| !cell.text.is_empty());
            let mut name = heading.map_or_else(|| letters(place), Cell::quoted);
            if columns.iter().any(|column| column.name == name) {
                name = format!("{name} ({})", letters(place));
            }
            columns.push(Column { place, name, numbers });
        }
    }
    columns
}

/// A, B, …, Z, AA, ….
fn letters(place: usize) -> String {
    let before = if place < 26 { String::new() } else { letters(place / 26 - 1) };
    format!("{before}{}", char::from(b'A' + (place % 26) as u8))
}
