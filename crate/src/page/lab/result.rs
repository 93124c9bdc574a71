//! Counts, and what the tests make of them.

use serde::Serialize;

use super::grouping::{LabGrouping, LabMeasure};
use super::verdict::LabVerdict;
use crate::Result;
use crate::stats::{self, ChiSquare};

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

/// A run's counts in one grouping, and how far they are from the laws.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct LabScore {
    pub counts: Vec<u64>,
    /// The share of the draws that would have to move to give each cell its fair share. Chance
    /// adds to it, so it is not the sampler's distance from fair.
    pub misplaced: f64,
    /// What a fair sampler shows on average after as many draws.
    pub misplaced_by_chance: f64,
    /// Against the uniform law, and against the sampler's own.
    pub uniform: LabChiSquare,
    pub own: Option<LabChiSquare>,
    /// The misplaced share after 1, 2, 3, … draws, in steps that grow by a fifth.
    pub history: Vec<(u64, f64)>,
}

/// Pearson's statistic without a tail, as that would be a second verdict beside the first.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct LabChiSquare {
    pub statistic: f64,
    /// One less than the cells, or than their pools. It is also the statistic's mean.
    pub degrees: u32,
}

impl LabChiSquare {
    pub(super) fn pooled(counts: &[u64], probabilities: &[f64]) -> Self {
        let ChiSquare { statistic, degrees, .. } = ChiSquare::of(counts, probabilities);
        Self { statistic, degrees }
    }

    /// Over equally likely cells, as the tail of a tally that is done sees them.
    fn unpooled(counts: &[u64], draws: u64) -> Self {
        let expected = draws.max(1) as f64 / counts.len() as f64;
        let squares: f64 = counts.iter().map(|&count| (count as f64 - expected).powi(2)).sum();
        Self { statistic: squares / expected, degrees: counts.len() as u32 - 1 }
    }
}

pub(super) fn misplaced(counts: &[u64], draws: u64, grouping: &LabGrouping) -> f64 {
    let frequencies = counts.iter().map(|&count| count as f64 / draws as f64);
    if draws == 0 { 0.0 } else { stats::total_variation(frequencies, &grouping.uniform) }
}

impl LabResult {
    /// Takes the counts of each grouping. Unless they are `done`, they are judged as watched.
    pub(super) fn new(
        groupings: &[LabGrouping],
        counts: Vec<Vec<u64>>,
        done: bool,
    ) -> Result<Self> {
        let draws = counts[0].iter().sum();
        let verdict = LabVerdict::of(groupings, &counts, done)?;
        let score = |(grouping, counts): (&LabGrouping, Vec<u64>)| LabScore {
            misplaced: misplaced(&counts, draws, grouping),
            misplaced_by_chance: stats::chance_variation(&grouping.uniform, draws),
            uniform: if done && grouping.measure == LabMeasure::Outcome {
                LabChiSquare::unpooled(&counts, draws)
            } else {
                LabChiSquare::pooled(&counts, &grouping.uniform)
            },
            own: None,
            history: Vec::new(),
            counts,
        };
        Ok(Self {
            draws,
            restarts: 0,
            milliseconds: 0.0,
            hopeless: false,
            latest: None,
            groupings: groupings.iter().zip(counts).map(score).collect(),
            verdict,
        })
    }
}
