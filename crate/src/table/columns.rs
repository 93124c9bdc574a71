//! What the columns are called, and which of them holds the counts.

use super::cell::{Cell, Kind};
use super::labels::Groups;
use super::layout::Table;
use super::{TableError, TableNote, vocabulary};
use crate::Result;

#[derive(Default, Clone)]
struct Contents {
    numbers: usize,
    whole: usize,
    /// `0.00` and `1.00`, which are whole but look like shares.
    shares: usize,
    texts: usize,
    /// Texts like `52 / 111`.
    annotated: usize,
    /// In a column that counts up, what comes next, and whether it began with 0, 1 or a year.
    next: Option<u64>,
    begins_plainly: bool,
}

#[derive(Default)]
pub(crate) struct Columns {
    /// Headings or letters, no two alike.
    pub names: Vec<String>,
    /// The columns with numbers in a fair share of their cells.
    pub numeric: Vec<bool>,
    contents: Vec<Contents>,
}

impl Columns {
    pub(super) fn of(table: &Table) -> Self {
        let width = table.rows.iter().map(|row| row.width()).max().unwrap_or(0);
        let mut contents = vec![Contents::default(); width];
        let rows = table.with_numbers().count();
        for row in table.body().filter(|row| rows == 0 || row.has_number()) {
            row.cells.iter().zip(&mut contents).for_each(|(cell, column)| column.add(cell));
        }
        let is_numeric = |(place, column): (usize, &Contents)| {
            // A few numbers past the last heading have spilt over from their own column.
            let is_spill = (1..=place).contains(&table.header.len()) && 2 * column.numbers < rows;
            column.numbers >= column.texts.max(1) && !is_spill
        };
        let numeric: Vec<_> = contents.iter().enumerate().map(is_numeric).collect();
        let name = |place: usize| match table.header.get(place) {
            Some(heading) if !heading.text.is_empty() => heading.quoted(),
            _ => letters(place),
        };
        let plain: Vec<_> = (0..width).map(name).collect();
        let (mut names, mut taken) = (plain.clone(), Groups::default());
        // Of two columns with one heading, that with numbers keeps it.
        for kind in [true, false] {
            for place in (0..width).filter(|&place| numeric[place] == kind) {
                if !taken.add(&plain[place], 0) {
                    names[place] = format!("{} ({})", plain[place], letters(place));
                }
            }
        }
        Self { names, numeric, contents }
    }

    /// Its name, unless that is only its letters, which may spell `ID`.
    fn heading(&self, place: usize) -> &str {
        if self.names[place] == letters(place) { "" } else { &self.names[place] }
    }

    fn places(&self, passes: &dyn Fn(usize) -> bool) -> Vec<usize> {
        (0..self.names.len()).filter(|&place| passes(place)).collect()
    }

    fn named(&self, places: &[usize]) -> Vec<String> {
        places.iter().map(|&place| self.names[place].clone()).collect()
    }

    /// Whether its counts come with more text, as in `52 / 111`.
    pub(crate) fn is_annotated(&self, place: usize) -> bool {
        let column = &self.contents[place];
        !self.numeric[place] && 2 * (column.annotated + column.numbers) > column.texts.max(1)
    }

    pub(super) fn has_labels(&self, place: usize) -> bool {
        !self.numeric[place] && self.contents[place].texts > 0
    }

    /// 1, 2, 3, …, or years in a row, or headed like them.
    pub(super) fn is_numbering(&self, place: usize) -> bool {
        let (column, name) = (&self.contents[place], self.heading(place));
        let is_run =
            column.next.is_some() && column.numbers > if column.begins_plainly { 2 } else { 5 };
        is_run && !vocabulary::mentions_heading(name) || vocabulary::is_numbering(name)
    }

    /// The place of any column, by its name.
    pub(super) fn any(&self, name: &str) -> Result<usize> {
        let unknown = || TableError::UnknownLabels {
            name: Cell::new(name).quoted(),
            columns: self.names.clone(),
        };
        Ok(find(&self.names, name, &|_| true).ok_or_else(unknown)?)
    }

    /// The place of the column called `wanted`, or else of the only one that looks like counts.
    /// Those that are `taken` as labels are not proposed.
    pub(super) fn of_counts(
        &self,
        table: &Table,
        wanted: Option<&str>,
        taken: &[usize],
        notes: &mut Vec<TableNote>,
    ) -> Result<usize> {
        let columns = self.named(&self.places(&|place| self.numeric[place]));
        let place = match wanted {
            None => self.propose(taken)?,
            Some(name) => find(&self.names, name, &|place| self.numeric[place])
                .or_else(|| find(&self.names, name, &|place| self.is_annotated(place)))
                .ok_or_else(|| TableError::UnknownColumn {
                    name: Cell::new(name).quoted(),
                    columns: columns.clone(),
                })?,
        };
        if columns.len() > 1 {
            notes.push(TableNote::Column { name: self.names[place].clone(), columns });
        } else {
            notes.extend(unfamiliar_heading(table, place));
        }
        Ok(place)
    }

    fn propose(&self, taken: &[usize]) -> Result<usize> {
        let mut likely = self.places(&|place| self.numeric[place] && !taken.contains(&place));
        if likely.is_empty() {
            likely = self.places(&|place| self.is_annotated(place));
        }
        let is_alone = likely.len() == 1;
        // One stray fraction is a mistake to report, not a reason to read another column.
        let is_whole = |place: usize| 2 * self.contents[place].whole > self.contents[place].numbers;
        let is_share = |place: usize| self.contents[place].shares == self.contents[place].numbers;
        let may_count = |place: usize| !self.is_numbering(place) && !is_share(place);
        let tests: [&dyn Fn(usize) -> bool; 2] = [&may_count, &is_whole];
        for passes in tests {
            if likely.iter().any(|&place| passes(place)) {
                likely.retain(|&place| passes(place));
            }
        }
        let has_labels_after =
            |place: usize| self.places(&|at| self.has_labels(at)).first() > Some(&place);
        match likely[..] {
            [] => Err(TableError::NoCounts.into()),
            [place]
                if self.is_numbering(place) && (!is_alone || has_labels_after(place))
                    || vocabulary::is_identifier(self.heading(place)) =>
            {
                Err(TableError::NumberingColumn { name: self.names[place].clone() }.into())
            }
            [place] => Ok(place),
            _ => Err(TableError::SeveralColumns { columns: self.named(&likely) }.into()),
        }
    }
}

impl Contents {
    fn add(&mut self, cell: &Cell) {
        if cell.is_number() {
            self.next = match cell.kind {
                Kind::Whole(value) => {
                    self.whole += 1;
                    self.shares += usize::from(value <= 1 && cell.last_mark().is_some());
                    self.begins_plainly |=
                        self.numbers == 0 && (value <= 1 || cell.could_be_year());
                    (self.numbers == 0 || self.next == Some(value)).then_some(value + 1)
                }
                _ => None,
            };
            self.numbers += 1;
        } else if cell.is_text() {
            self.texts += 1;
            self.annotated += usize::from(cell.leading_count().is_some());
        }
    }
}

pub(super) fn unfamiliar_heading(table: &Table, place: usize) -> Option<TableNote> {
    let heading = table.header.get(place)?;
    let is_unfamiliar = heading.is_text() && !vocabulary::mentions_heading(&heading.text);
    is_unfamiliar.then(|| TableNote::Heading { text: heading.quoted() })
}

/// By name, by name in any case, by letter or by position, among the places that `may` be meant.
pub(super) fn find(names: &[String], wanted: &str, may: &dyn Fn(usize) -> bool) -> Option<usize> {
    let (wanted, small) = (wanted.trim(), wanted.trim().to_lowercase());
    let spellings: [&dyn Fn(usize) -> bool; 4] = [
        &|place| names[place].trim() == wanted,
        &|place| names[place].to_lowercase() == small,
        &|place| letters(place).eq_ignore_ascii_case(wanted),
        &|place| wanted.parse() == Ok(place + 1),
    ];
    spellings.iter().find_map(|is_it| (0..names.len()).find(|&place| may(place) && is_it(place)))
}

/// A, B, …, Z, AA, ….
fn letters(place: usize) -> String {
    let before = if place < 26 { String::new() } else { letters(place / 26 - 1) };
    format!("{before}{}", char::from(b'A' + (place % 26) as u8))
}
