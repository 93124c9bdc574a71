//! What the columns are called, and which of them holds the counts.

use super::cell::{Cell, Kind};
use super::groups::Groups;
use super::layout::Table;
use super::{TableError, TableNote, vocabulary};
use crate::Result;

/// How many cells of each kind a column has.
#[derive(Default, Clone)]
struct Contents {
    numbers: usize,
    whole: usize,
    /// `0.00` and `1.00`, which are whole but look like shares.
    shares: usize,
    texts: usize,
    /// Texts like `52 / 111`.
    annotated: usize,
    /// While each number is one more than the last, the one that must come next.
    next: Option<u64>,
    /// The first number is 0, 1 or a year, as when rows are numbered.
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
        // Where two columns share a heading, the later gets its letter added. Those with numbers
        // come first, since it is they that callers ask for by name.
        for kind in [true, false] {
            for place in (0..width).filter(|&place| numeric[place] == kind) {
                if !taken.add(&plain[place], 0) {
                    names[place] = format!("{} ({})", plain[place], letters(place));
                }
            }
        }
        Self { names, numeric, contents }
    }

    /// The column's heading, or nothing if it is named by its letters: column 238 is called `ID`.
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

    /// Whether the column numbers the rows: it counts up, like 1, 2, 3 or years in a row, or has a
    /// heading like “rank”.
    pub(super) fn is_numbering(&self, place: usize) -> bool {
        let name = self.heading(place);
        self.contents[place].counts_up() && !vocabulary::mentions_heading(name)
            || vocabulary::is_numbering(name)
    }

    /// Counts may happen to be 1, 2, 3, and “#” may head them. But a column that counts up holds no
    /// counts if the header also calls it “rank”, or has no heading for it, as in R's tables.
    fn is_surely_numbering(&self, table: &Table, place: usize) -> bool {
        let name = self.heading(place);
        self.contents[place].counts_up()
            && !table.header.is_empty()
            && (name.is_empty() || vocabulary::is_numbering(name))
    }

    /// The place of any column, by its name.
    pub(super) fn any(&self, name: &str) -> Result<usize> {
        let unknown = || TableError::UnknownLabels {
            name: Cell::new(name).quoted(),
            columns: self.names.clone(),
        };
        Ok(find(&self.names, name, &|_| true).ok_or_else(unknown)?)
    }

    fn with_numbers(&self) -> Vec<String> {
        self.named(&self.places(&|place| self.numeric[place]))
    }

    /// The place of a column that can hold counts, by its name.
    pub(super) fn of_counts(&self, name: &str) -> Result<usize> {
        let unknown = || TableError::UnknownColumn {
            name: Cell::new(name).quoted(),
            columns: self.with_numbers(),
        };
        let place = find(&self.names, name, &|place| self.numeric[place])
            .or_else(|| find(&self.names, name, &|place| self.is_annotated(place)));
        Ok(place.ok_or_else(unknown)?)
    }

    /// Says which column is read, if there are several.
    pub(super) fn note_choice(&self, table: &Table, place: usize) -> Option<TableNote> {
        let columns = self.with_numbers();
        if columns.len() > 1 {
            Some(TableNote::Column { name: self.names[place].clone(), columns })
        } else {
            unfamiliar_heading(table, place)
        }
    }

    /// Narrows the columns with numbers down to those that may count something and are mostly
    /// whole. A test that no column passes is skipped. One column must remain. Those that are
    /// `taken` as labels are not proposed.
    pub(super) fn propose(
        &self,
        table: &Table,
        taken: &[usize],
        can_ask: bool,
        notes: &mut Vec<TableNote>,
    ) -> Result<usize> {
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
        let place = match likely[..] {
            [] => return Err(TableError::NoCounts.into()),
            [place] => place,
            _ => return Err(TableError::SeveralColumns { columns: self.named(&likely) }.into()),
        };
        let has_labels_after = self.places(&|at| self.has_labels(at)).first() > Some(&place);
        let is_identifier = vocabulary::is_identifier(self.heading(place));
        if is_identifier || self.is_numbering(place) && (!is_alone || has_labels_after) {
            let name = self.names[place].clone();
            if can_ask || is_identifier || self.is_surely_numbering(table, place) {
                return Err(TableError::NumberingColumn { name }.into());
            }
            notes.push(TableNote::PossibleNumbering { name });
        }
        Ok(place)
    }
}

impl Contents {
    fn counts_up(&self) -> bool {
        self.next.is_some() && self.numbers > if self.begins_plainly { 2 } else { 5 }
    }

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

/// Notes a heading that is no known word, as it could be a mistyped first count.
pub(super) fn unfamiliar_heading(table: &Table, place: usize) -> Option<TableNote> {
    let heading = table.header.get(place)?;
    let is_unfamiliar = heading.is_text() && !vocabulary::mentions_heading(&heading.text);
    is_unfamiliar.then(|| TableNote::Heading { text: heading.quoted() })
}

/// Finds a column or sheet among the places that `may` be meant. `wanted` is tried as its name, as
/// its name in another case, as its letter and as its position, in that order.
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
