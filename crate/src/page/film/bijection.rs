//! The film of a bijection: the map moves cells about, and takes a frame after each move.

use serde::Serialize;

use super::{Mark, Place, StepCell, places};
use crate::limits::bijection::STEP_CELLS;
use crate::page::bijection::StepCaption;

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

/// Whether a diagram is within the limit on steps.
pub(crate) fn fits(rows: &[u32]) -> bool {
    STEP_CELLS.check(rows.iter().copied().map(u64::from).sum::<u64>()).is_ok()
}

/// The cells as they lie now, and the frames taken so far.
pub(crate) struct Film {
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

    /// Exchanges rows and columns.
    pub fn flip(&mut self) {
        self.send(|(row, column)| (column, row));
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
