//! Counts, and what the tests make of them.

use serde::Serialize;

use super::board::LabBoard;
use super::verdict::LabVerdict;
use crate::stats::{self, Judgement};

/// The state of a run.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct LabReading {
    pub draws: u64,
    pub restarts: u64,
    /// The time spent drawing.
    pub milliseconds: f64,
    /// Whether it waits to be told to insist.
    pub hopeless: bool,
    /// The last draw, if the outcomes are listed.
    pub latest: Option<Vec<u32>>,
    pub boards: Vec<LabScore>,
    pub verdict: LabVerdict,
}

/// A run's counts on one board, judged.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct LabScore {
    pub counts: Vec<u64>,
    /// Against the uniform law.
    pub uniform: Judgement,
    /// Against the sampler's own law.
    pub own: Option<Judgement>,
    /// The total variation from uniform after 1, 2, 3, … draws, in steps that grow by a fifth.
    pub history: Vec<(u64, f64)>,
}

impl LabScore {
    pub(super) fn new(counts: Vec<u64>, board: &LabBoard) -> Self {
        let uniform = stats::judge(&counts, &board.uniform);
        Self { counts, uniform, own: None, history: Vec::new() }
    }
}

impl LabReading {
    /// Takes one score for each board.
    pub(super) fn new(draws: u64, boards: &[LabBoard], scores: Vec<LabScore>) -> Self {
        Self {
            draws,
            restarts: 0,
            milliseconds: 0.0,
            hopeless: false,
            latest: None,
            verdict: LabVerdict::of(boards, scores.iter().map(|score| score.uniform)),
            boards: scores,
        }
    }
}
