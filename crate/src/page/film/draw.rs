//! The film of one draw. The n cells wait in a stock, and each step takes some into the diagram.

use serde::Serialize;

use super::{Mark, StepCell};
use crate::page::trace::trace;
use crate::sample::{Spec, TraceAction, TraceStep};
use crate::sorting::sorted_by;
use crate::{Fraction, Result};

/// The stock, and the places for stars and bars, are broken into lines of this length.
const LINE: u32 = 15;

/// One draw, with the first few attempts that failed.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct DrawFilm {
    /// The last shows the outcome.
    pub frames: Vec<DrawFrame>,
    pub outcome: Vec<u32>,
    /// The chance of all the choices of the attempt that succeeded.
    pub path: Option<Fraction>,
    /// How many cells make a line of the stock, or of the places for stars and bars.
    pub line: u32,
}

/// The diagram at one moment of a draw.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct DrawFrame {
    /// Their ids run from 0 to n − 1, and those that are missing lie in the stock.
    pub cells: Vec<StepCell>,
    /// Counted from 1, with the attempts that the film leaves out.
    pub attempt: u64,
    /// What has just happened. The first frame of an attempt has none, nor has the film's last.
    pub step: Option<TraceStep>,
}

/// The ids of a diagram's cells, row by row.
type Rows = Vec<Vec<u32>>;

/// The film of the draw from `seed` that follows `earlier` others.
pub fn draw_film(spec: &Spec, seed: u64, earlier: u32) -> Result<DrawFilm> {
    let trace = trace(spec, seed, earlier)?;
    let told = trace.attempts.len() as u64;
    let (mut frames, mut rows, mut path) = (Vec::new(), Rows::new(), None);
    for (number, steps) in (1..).zip(trace.attempts) {
        let attempt = if number == told { told + trace.untold } else { number };
        frames.push(DrawFrame { cells: Vec::new(), attempt, step: None });
        rows.clear();
        let mut taken = 0;
        for step in steps {
            let after = rearranged(&rows, &step, &mut taken);
            let before = std::mem::replace(&mut rows, after);
            path.clone_from(&step.path);
            // Sorting what is in order already is nothing to watch.
            if step.action != TraceAction::Sort || rows != before {
                let cells = marked(&rows, &before.concat(), &step, spec);
                frames.push(DrawFrame { cells, attempt, step: Some(step) });
            }
        }
    }
    frames.push(DrawFrame { cells: laid_out(&rows), attempt: told + trace.untold, step: None });
    Ok(DrawFilm { frames, outcome: trace.outcome, path, line: LINE })
}

/// Where the cells lie after `step`. New ones come from the stock, of which `taken` are gone.
fn rearranged(before: &Rows, step: &TraceStep, taken: &mut u32) -> Rows {
    let lengths = step.rows.iter().map(|&length| length as usize).enumerate();
    let added_on_top = match &step.action {
        TraceAction::Sort => return sorted_by(before.clone(), |a, b| b.len().cmp(&a.len())),
        TraceAction::Conjugate => {
            let column =
                |index: usize, length: usize| before[..length].iter().map(move |row| row[index]);
            return lengths.map(|(index, length)| column(index, length).collect()).collect();
        }
        // The cells carry the numbers 1 to n, and go where their numbers are bumped to.
        TraceAction::Insert { tableau, .. } => {
            return tableau.iter().map(|row| row.iter().map(|value| value - 1).collect()).collect();
        }
        TraceAction::Copies { .. } | TraceAction::AddLength { .. } => {
            step.rows.len() - before.len()
        }
        _ => 0,
    };
    let mut rows = vec![Vec::new(); added_on_top];
    rows.extend_from_slice(before);
    rows.resize(step.rows.len(), Vec::new());
    for (row, length) in lengths {
        rows[row].resize_with(length, || {
            *taken += 1;
            *taken - 1
        });
    }
    rows
}

fn laid_out(rows: &Rows) -> Vec<StepCell> {
    let mut cells = Vec::new();
    for (row, ids) in (0..).zip(rows) {
        cells.extend((0..).zip(ids).map(|(column, &id)| StepCell {
            id,
            row,
            column,
            mark: Mark::Plain,
        }));
    }
    cells
}

/// Marks the cells that make the attempt fail, and else those that are not among the `old` ones.
fn marked(rows: &Rows, old: &[u32], step: &TraceStep, spec: &Spec) -> Vec<StepCell> {
    if let TraceAction::PlaceBar { places, bars, .. } = &step.action {
        let all_bars_stand = spec.rules.length == Some(bars.len() as u32 + 1);
        return if all_bars_stand { stars(*places, bars) } else { Vec::new() };
    }
    // The stars have been in sight since the last bar, though not in rows.
    let were_stars = matches!(step.action, TraceAction::ReadBars { .. });
    let mut cells = laid_out(rows);
    for cell in &mut cells {
        if is_at_fault(cell, step, spec) {
            cell.mark = Mark::Problem;
        } else if !were_stars && !old.contains(&cell.id) {
            cell.mark = Mark::First;
        }
    }
    cells
}

/// A cell on each of the `places` that has no bar.
fn stars(places: u32, bars: &[u32]) -> Vec<StepCell> {
    let star = |(id, place): (u32, u32)| StepCell {
        id,
        row: (place / LINE) as i32,
        column: (place % LINE) as i32,
        mark: Mark::Plain,
    };
    (0..).zip((0..places).filter(|place| !bars.contains(place))).map(star).collect()
}

fn is_at_fault(cell: &StepCell, step: &TraceStep, spec: &Spec) -> bool {
    let (row, column) = (cell.row as usize, cell.column as u32);
    match step.action {
        TraceAction::Overhang => row > 0 && column >= step.rows[row - 1],
        TraceAction::LastEntry { fits: false, .. } | TraceAction::ReadBars { fits: false } => {
            spec.rules.max_part.is_some_and(|bound| column >= bound)
        }
        TraceAction::CheckRules { hold: false }
        | TraceAction::FillWithOnes { accepted: false, .. }
        | TraceAction::Overshoot { .. } => true,
        _ => false,
    }
}
