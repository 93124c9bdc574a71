//! One cell that may be a count, and what becomes of it.

use serde::Serialize;

use super::cell::{Cell, Kind, Row};
use super::{Doubt, TableError};

static EMPTY: Cell = Cell { text: String::new(), kind: Kind::Blank };

/// Whether a cell counts, or why not.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Fate {
    Counted,
    /// A heading, or the label of the row that is read.
    Heading,
    /// It is empty, or part of a title or a remark.
    NoCount,
    /// It is the sum of other counts.
    Total,
    /// It is called a total, and does not add up.
    CalledTotal,
    /// Its row lacks a label that [`Choices::only`](super::Choices::only) asks for.
    Elsewhere,
    /// The caller chose to leave it out.
    LeftOut,
    /// The reader asks whether it counts.
    Doubtful,
    /// It stands where a count should, and is none.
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
    /// If it is doubtful or unreadable: the fate that a program gets in place of that error.
    pub presumed: Option<Fate>,
}

impl<'a> Item<'a> {
    pub fn new(id: u32, row: &'a Row, place: usize, label: &'a str) -> Self {
        let cell = row.cells.get(place).unwrap_or(&EMPTY);
        let (value, fate) = match cell.kind {
            Kind::Whole(value) => (Some(value), Fate::Counted),
            Kind::Blank => (None, Fate::NoCount),
            _ => (cell.leading_count(), Fate::Unreadable),
        };
        let doubt = Doubt::Summary;
        Self { id, row, cell, label, follows_gap: false, value, fate, doubt, presumed: None }
    }

    /// A second doubt does not make a presumption possible where the first allowed none.
    pub fn doubt(&mut self, doubt: Doubt, presumed: Option<Fate>) {
        let must_ask = self.fate == Fate::Doubtful && self.presumed.is_none();
        let presumed = presumed.filter(|_| !must_ask);
        (self.fate, self.doubt, self.presumed) = (Fate::Doubtful, doubt, presumed);
    }

    /// Its row is split unlike the others, so its cell is not to be trusted.
    pub fn refuse_row(&mut self) {
        (self.cell, self.fate) = (&EMPTY, Fate::Unreadable);
    }

    /// The same, but the cell may well be the count, unless it is written like the share `1.0`.
    pub fn suspect_row(&mut self) {
        let has_decimals = self.cell.last_mark().is_some_and(|(_, digits)| digits != 3);
        if matches!(self.cell.kind, Kind::Whole(_)) && !has_decimals {
            (self.fate, self.presumed) = (Fate::Unreadable, Some(Fate::Counted));
        } else {
            self.refuse_row();
        }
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
