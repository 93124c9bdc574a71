//! Films: the still frames that the page's player steps through. The page only draws a frame, and
//! moves its cells or bars smoothly on to the next.

pub(crate) mod bijection;
#[cfg(any(test, feature = "wasm"))]
pub(crate) mod draw;
#[cfg(any(test, feature = "wasm"))]
pub(crate) mod series;
#[cfg(test)]
mod tests;

use serde::Serialize;

/// A row and a column. While cells travel, either may lie outside any diagram.
pub(crate) type Place = (i32, i32);

/// How a cell stands out in one frame.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Mark {
    /// Not at all.
    Plain,
    /// As the first of two groups that the caption speaks of.
    First,
    /// As the second of them.
    Second,
    /// As the reason why the map fails.
    Problem,
}

impl Mark {
    /// First and second in turn.
    pub(crate) fn alternating(index: usize) -> Self {
        if index.is_multiple_of(2) { Self::First } else { Self::Second }
    }
}

/// One cell in one frame.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct StepCell {
    /// The same in every frame. A cell that is missing from a frame has left, or has yet to come.
    pub id: u32,
    /// Counted from 0.
    pub row: i32,
    /// Counted from 0.
    pub column: i32,
    /// How it stands out.
    pub mark: Mark,
}

impl StepCell {
    pub(crate) fn place(&self) -> Place {
        (self.row, self.column)
    }
}

/// The places of a diagram's cells, row by row.
pub(crate) fn places(rows: &[u32]) -> impl Iterator<Item = Place> + '_ {
    (0..).zip(rows).flat_map(|(row, &part)| (0..part as i32).map(move |column| (row, column)))
}
