//! One reading of a file: its grid, what becomes of each cell on the chosen line, and the counts.

use super::cell::{Role, Row};
use super::choices::{Choices, wrong};
use super::columns::{Columns, unfamiliar_heading};
use super::groups::Groups;
use super::item::{Fate, Item};
use super::layout::Table;
use super::split::{self, Separator};
use super::{
    Counts, TableError, TableNote, decode, items, labels, presumptions, sheets, thousands, titles,
    totals,
};
use crate::Result;
use crate::limits::partition::NUMBER;

/// What the reader has found out about a file. If it stops with a question, the fields keep what it
/// knew until then, so that the page can show the question beside the cells.
#[derive(Default)]
pub(crate) struct Reading {
    /// Whether someone is there to answer, as on the page. Then every doubt is a question; otherwise
    /// most are [`presumptions`].
    pub can_ask: bool,
    pub sheets: Vec<String>,
    pub sheet: Option<usize>,
    pub table: Table,
    pub columns: Columns,
    /// The place of the column that is read or tallied.
    pub column: Option<usize>,
    /// Or else the line of the row that is read.
    pub row: Option<u32>,
    /// One for each row, or for each column if a row is read.
    pub fates: Vec<Fate>,
}

impl Reading {
    pub fn read(&mut self, bytes: &[u8], choices: &Choices) -> Result<Counts> {
        choices.check()?;
        let mut notes = Vec::new();
        self.open(bytes, choices, &mut notes)?;
        let (table, columns) = (&self.table, &self.columns);
        let by = choices.sum_by.as_deref().map(|name| columns.any(name)).transpose()?;
        let mut taken = Vec::new();
        for (name, _) in &choices.only {
            taken.push(columns.any(name)?);
        }
        let row = match choices.row {
            Some(line) => Some(
                table
                    .rows
                    .iter()
                    .find(|row| row.line == line)
                    .ok_or_else(|| wrong("row", "that row is empty"))?,
            ),
            None => table.single_row().filter(|_| !choices.needs_column()),
        };
        self.row = row.map(|row| row.line);
        let mut items = if let Some(row) = row {
            items::of_row(table, columns, row)
        } else if let Some(name) = &choices.tally {
            let place = *self.column.insert(columns.any(name)?);
            notes.extend(unfamiliar_heading(table, place));
            items::of_labels(table, place)
        } else {
            let labels = [&taken, by.as_slice()].concat();
            let place = match &choices.column {
                Some(name) => columns.of_counts(name)?,
                None => columns.propose(table, &labels, self.can_ask, &mut notes)?,
            };
            notes.extend(columns.note_choice(table, place));
            items::of_column(table, columns, *self.column.insert(place), &taken)
        };

        for (&place, (_, wanted)) in taken.iter().zip(&choices.only) {
            keep_only(&mut items, &labels::of_rows(table, place), wanted.trim())
                .ok_or_else(|| wrong("only", &format!("no row has the label “{wanted}”")))?;
        }
        let is_tally = choices.tally.is_some();
        if !is_tally && row.is_none() && !table.has_known_header() {
            titles::doubt_title(&mut items, &choices.put_back);
        }
        let mut presume = |items: &mut [Item]| {
            if !self.can_ask {
                presumptions::apply(items, choices, &mut notes);
            }
        };
        // A presumed count must be known when the totals are sought, and that raises new doubts.
        presume(&mut items);
        let chances = if is_tally { Vec::new() } else { totals::mark(&mut items) };
        presume(&mut items);
        let overruled = overrule(&mut items, choices);
        self.fates = items.iter().map(|item| item.fate).collect();
        overruled?;
        refuse_or_ask(&items, row.is_some())?;

        if let Some(place) = by {
            items
                .iter_mut()
                .zip(labels::of_rows(table, place))
                .for_each(|(item, by)| item.label = by);
        }
        let counted: Vec<_> = items.iter().filter(|item| item.fate == Fate::Counted).collect();
        notes.extend(self.skipped(&items));
        if !is_tally {
            notes.extend(thousands::with_mark(&items, table.separator)?);
            notes.extend(thousands::with_blank(&counted, table.separator));
        }
        let (counts, labels) = gather(&counted, is_tally || by.is_some())?;
        notes.extend(left_out_totals(&items, &counts));
        if choices.leave_out.is_empty() && choices.put_back.is_empty() {
            notes.extend(chances);
        }
        if (table.header.is_empty() || row.is_none() && !table.has_known_header()) && !is_tally {
            notes.extend(titles::possible_year(&counted));
        }
        if let Some(place) = self.column.filter(|_| !is_tally && by.is_none() && !choices.each_row)
        {
            notes.extend(labels::check_repeats(columns, place, &counted, self.can_ask)?);
        }
        Ok(Counts { counts, labels, notes })
    }

    fn open(&mut self, bytes: &[u8], choices: &Choices, notes: &mut Vec<TableNote>) -> Result<()> {
        let (rows, separator) = if let Some(unpacked) = bytes.strip_prefix(sheets::MARK) {
            let texts;
            (self.sheets, texts) = sheets::all(unpacked)?;
            let place = sheets::choose(&self.sheets, &texts, choices.sheet.as_deref())?;
            self.sheet = Some(place);
            if texts.len() > 1 {
                notes.push(TableNote::Sheet { name: self.sheets[place].clone() });
            }
            (split::rows(texts[place], Separator::Sheet)?, Separator::Sheet)
        } else if choices.sheet.is_some() {
            return Err(wrong("sheet", "only a workbook has sheets"));
        } else {
            split::split(&decode::decode(bytes, notes)?)?
        };
        self.table = Table::new(rows, separator);
        self.columns = Columns::of(&self.table);
        Ok(())
    }

    fn skipped(&self, items: &[Item]) -> Option<TableNote> {
        let lacks_count = |item: &&Item| item.fate == Fate::NoCount;
        let rows: Vec<_> = match self.row {
            None => items.iter().filter(lacks_count).map(|item| item.id).collect(),
            Some(line) => {
                let has_gap =
                    items.iter().filter(lacks_count).any(|item| !item.cell.text.is_empty());
                let is_skipped = |row: &&Row| match row.role {
                    _ if row.line == line => has_gap,
                    Role::Body => !row.has_number(),
                    role => role == Role::Title,
                };
                self.table.rows.iter().filter(is_skipped).map(|row| row.line).collect()
            }
        };
        (!rows.is_empty()).then_some(TableNote::RowsSkipped { rows })
    }
}

/// Sets aside the rows whose label is not the `wanted` one. `None` if no row has it.
fn keep_only(items: &mut [Item], labels: &[&str], wanted: &str) -> Option<()> {
    for (item, label) in items.iter_mut().zip(labels) {
        if *label != wanted && item.row.role == Role::Body {
            item.fate = Fate::Elsewhere;
        }
    }
    labels.contains(&wanted).then_some(())
}

/// Applies `putBack` and `leaveOut`. This comes after the totals are found, so that leaving one row
/// out never turns another from a total into a count.
fn overrule(items: &mut [Item], choices: &Choices) -> Result<()> {
    for (option, ids) in [("putBack", &choices.put_back), ("leaveOut", &choices.leave_out)] {
        for id in ids {
            let place = items.binary_search_by_key(id, |item| item.id);
            let item =
                &mut items[place.map_err(|_| wrong(option, &format!("nothing stands at {id}")))?];
            item.fate = match (option, item.value) {
                ("leaveOut", _) => Fate::LeftOut,
                (_, Some(_)) => Fate::Counted,
                _ if item.cell.is_number() || item.cell.is_text() => Fate::Unreadable,
                _ => item.fate,
            };
        }
    }
    Ok(())
}

fn refuse_or_ask(items: &[Item], across: bool) -> Result<()> {
    if let Some(item) = items.iter().find(|item| item.fate == Fate::Unreadable) {
        return Err(item.error().into());
    }
    let mut doubtful = items.iter().filter(|item| item.fate == Fate::Doubtful).peekable();
    let Some(doubt) = doubtful.peek().map(|item| item.doubt) else { return Ok(()) };
    let places = doubtful.filter(|item| item.doubt == doubt).map(|item| item.id).collect();
    Err(TableError::DoubtfulCounts { doubt, places, across }.into())
}

/// The counts and their labels. With `by_label`, counts with the same label are added.
fn gather(counted: &[&Item], by_label: bool) -> Result<(Vec<u64>, Vec<String>)> {
    let mut groups = Groups::default();
    for item in counted {
        let value = item.value.unwrap_or(0);
        if by_label {
            groups.add(item.label, value);
        } else {
            groups.sums.push(value);
            groups.labels.push(item.label.into());
        }
    }
    NUMBER.check(*groups.sums.iter().max().ok_or(TableError::NoCounts)?)?;
    Ok((groups.sums, groups.labels))
}

fn left_out_totals(items: &[Item], counts: &[u64]) -> impl Iterator<Item = TableNote> {
    let sum = counts.iter().fold(0u64, |sum, &count| sum.saturating_add(count));
    let totals = items.iter().filter(|item| matches!(item.fate, Fate::Total | Fate::CalledTotal));
    totals.map(move |item| TableNote::TotalLeftOut {
        row: item.row.line,
        value: item.value.unwrap_or(0),
        sum,
    })
}
