//! Counts, and what the tests make of them.

use serde::Serialize;

use super::grouping::LabGrouping;
use super::verdict::LabVerdict;
use crate::stats::{self, Judgement};

/// The state of a run.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct LabResult {
    pub draws: u64,
    pub restarts: u64,
    /// The time spent drawing.
    pub milliseconds: f64,
    /// Whether it waits to be told to insist.
    pub hopeless: bool,
    /// The last draw, if the outcomes are listed.
    pub latest: Option<Vec<u32>>,
    pub groupings: Vec<LabScore>,
    pub verdict: LabVerdict,
}

/// A run's counts on one grouping, judged.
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
    pub(super) fn new(counts: Vec<u64>, grouping: &LabGrouping) -> Self {
        let uniform = stats::judge(&counts, &grouping.uniform);
        Self { counts, uniform, own: None, history: Vec::new() }
    }
}

impl LabResult {
    /// Takes one score for each grouping.
    pub(super) fn new(draws: u64, groupings: &[LabGrouping], scores: Vec<LabScore>) -> Self {
        Self {
            draws,
            restarts: 0,
            milliseconds: 0.0,
            hopeless: false,
            latest: None,
            verdict: LabVerdict::of(groupings, scores.iter().map(|score| score.uniform)),
            groupings: scores,
        }
    }
}
