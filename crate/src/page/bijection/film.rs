//! Steps: a map moves cells about and takes a picture after each move.

use serde::Serialize;

use super::StepCaption;
use crate::limits::bijection::STEP_CELLS;

/// A row and a column. While cells travel, either may lie outside any diagram.
pub(super) type Place = (i32, i32);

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
    pub(super) fn alternating(index: usize) -> Self {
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
    pub(super) fn place(&self) -> Place {
        (self.row, self.column)
    }
}

/// The cells after one step.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct StepFrame {
    /// No two share a place.
    pub cells: Vec<StepCell>,
    /// What the step did, with its numbers.
    pub caption: StepCaption,
}

/// The caption of a first frame that needs none of its own.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "step", rename_all = "camelCase")]
pub enum StartCaption {
    /// The input, before anything has moved.
    Start,
}

/// The places of a diagram's cells, row by row.
pub(super) fn places(rows: &[u32]) -> impl Iterator<Item = Place> + '_ {
    (0..).zip(rows).flat_map(|(row, &part)| (0..part as i32).map(move |column| (row, column)))
}

/// Whether a diagram is within the limit on steps.
pub(super) fn fits(rows: &[u32]) -> bool {
    STEP_CELLS.check(rows.iter().copied().map(u64::from).sum::<u64>()).is_ok()
}

/// The cells as they lie now, and the frames taken so far.
pub(super) struct Film {
    cells: Vec<StepCell>,
    next_id: u32,
    frames: Vec<StepFrame>,
}

impl Film {
    /// Lays out `rows` without taking a frame.
    pub fn new(rows: &[u32]) -> Self {
        let mut film = Self { cells: Vec::new(), next_id: 0, frames: Vec::new() };
        film.add(places(rows), Mark::Plain);
        film
    }

    pub fn add(&mut self, places: impl IntoIterator<Item = Place>, mark: Mark) {
        for (row, column) in places {
            self.cells.push(StepCell { id: self.next_id, row, column, mark });
            self.next_id += 1;
        }
    }

    pub fn remove(&mut self, chosen: impl Fn(Place) -> bool) {
        self.cells.retain(|cell| !chosen(cell.place()));
    }

    pub fn mark(&mut self, chosen: impl Fn(Place) -> bool, mark: Mark) {
        for cell in self.cells.iter_mut().filter(|cell| chosen(cell.place())) {
            cell.mark = mark;
        }
    }

    pub fn clear_marks(&mut self) {
        self.mark(|_| true, Mark::Plain);
    }

    /// Moves every cell at once.
    pub fn send(&mut self, to: impl Fn(Place) -> Place) {
        for cell in &mut self.cells {
            (cell.row, cell.column) = to(cell.place());
        }
    }

    /// Moves the cells at `from` to the matching places of `to`, and leaves the rest.
    pub fn carry(&mut self, from: &[Place], to: &[Place]) {
        self.send(|place| from.iter().position(|&p| p == place).map_or(place, |index| to[index]));
    }

    /// Takes a frame.
    pub fn show(&mut self, caption: impl Into<StepCaption>) {
        self.frames.push(StepFrame { cells: self.cells.clone(), caption: caption.into() });
    }

    pub fn show_start(&mut self) {
        self.show(StartCaption::Start);
    }

    pub fn into_frames(self) -> Vec<StepFrame> {
        self.frames
    }
}
