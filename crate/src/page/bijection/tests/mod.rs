//! Every map against brute force, for every partition up to 20.

mod examples;
mod franklin;
mod maps;

use std::collections::{BTreeMap, BTreeSet};

use super::*;
use crate::page::film::{Place, places};

const LARGEST: u32 = 20;

fn occupied(frame: &StepFrame) -> BTreeSet<Place> {
    frame.cells.iter().map(StepCell::place).collect()
}

fn diagram(rows: &[u32]) -> BTreeSet<Place> {
    places(rows).collect()
}

/// No two cells share a place or an id, a cell that has left stays away, and every cell is kept
/// but for those by which the image is smaller or larger.
fn assert_cells_behave(steps: &[StepFrame]) {
    let mut last_seen = BTreeMap::new();
    for (index, frame) in steps.iter().enumerate() {
        assert_eq!(occupied(frame).len(), frame.cells.len(), "two cells in one place: {frame:?}");
        for cell in &frame.cells {
            let before = last_seen.insert(cell.id, index);
            assert!(before.is_none_or(|before| before + 1 == index), "{cell:?} in {frame:?}");
        }
    }
    let sizes = [&steps[0], &steps[steps.len() - 1]].map(|frame| frame.cells.len());
    let throughout = steps[0].cells.iter().filter(|cell| last_seen[&cell.id] + 1 == steps.len());
    assert_eq!(throughout.count(), sizes[0].min(sizes[1]), "a cell was lost: {steps:?}");
    assert_eq!(last_seen.len(), sizes[0].max(sizes[1]), "a cell came and went: {steps:?}");
}
