//! The verdict as the page words it: what it rests on, and its numbers rounded for a sentence.

use serde::Serialize;

use super::crowd::LabCrowd;
use super::grouping::{LabGrouping, LabMeasure};
use crate::Result;
use crate::stats::{Assessment, Evidence, Finding, Grouped, TailMethod, assess};

/// What the draws say about their source.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum LabFinding {
    /// The outcomes are too many to list, and all agree in every measure that is kept.
    Untestable,
    TooFew,
    /// Whole outcomes were tested, and passed.
    Consistent,
    /// The measures passed. Whole outcomes were not tested.
    MeasuresFit,
    Suspicious,
    Biased,
}

/// A finding, and the test that it rests on.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct LabVerdict {
    pub finding: LabFinding,
    /// The measures that were tested.
    pub tested: Vec<LabMeasure>,
    /// The one that speaks most strongly against the source, if it is suspicious or biased.
    pub decisive: Option<LabMeasure>,
    /// Absent without draws, and where nothing can be tested.
    pub test: Option<LabTest>,
}

/// An assessment, and what the page makes of it.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct LabTest {
    pub assessment: Assessment,
    /// The tail to three digits, and 1 over it to two. Each has the tail's own verdict.
    pub tail: f64,
    pub one_in: f64,
    /// Set if the method cannot tell how small the tail is, only that it is below these.
    pub rarer: bool,
    /// The largest bias, rounded up to two digits.
    pub largest_bias: f64,
    /// For a tally that is done.
    pub crowd: Option<LabCrowd>,
}

impl LabVerdict {
    /// Takes the counts of each grouping. Of a tally that is `done` only the first is tested, which
    /// must list the outcomes.
    pub(super) fn of(groupings: &[LabGrouping], counts: &[Vec<u64>], done: bool) -> Result<Self> {
        let (tested, grouped): (Vec<_>, Vec<_>) = (groupings.iter().zip(counts))
            .filter(|(each, _)| {
                each.measure == LabMeasure::Outcome || (!done && each.cells.len() > 1)
            })
            .map(|(each, counts)| (each.measure, Grouped { counts, fair: &each.uniform }))
            .unzip();
        let untested = |finding| Self { finding, tested: Vec::new(), decisive: None, test: None };
        let Some(&Grouped { counts, .. }) = grouped.first() else {
            return Ok(untested(LabFinding::Untestable));
        };
        if counts.iter().all(|&count| count == 0) {
            return Ok(untested(LabFinding::TooFew));
        }
        let assessment =
            assess(if done { Evidence::Done(counts) } else { Evidence::Watched(&grouped) })?;
        let finding = match assessment.verdict {
            Finding::Biased => LabFinding::Biased,
            Finding::Suspicious => LabFinding::Suspicious,
            Finding::TooFew => LabFinding::TooFew,
            Finding::Consistent if tested[0] == LabMeasure::Outcome => LabFinding::Consistent,
            Finding::Consistent => LabFinding::MeasuresFit,
        };
        let decisive =
            Finding::against(assessment.tail).map(|_| tested[assessment.strongest_grouping()]);
        Ok(Self { finding, tested, decisive, test: Some(LabTest::new(counts, assessment)) })
    }
}

impl LabTest {
    fn new(counts: &[u64], assessment: Assessment) -> Self {
        let ceiling = ceiling(assessment.method, assessment.tail);
        let tail = ceiling.unwrap_or(assessment.tail);
        let agrees = |shown| Finding::against(shown) == Finding::against(tail);
        // Only a tail just above a threshold can be rounded onto it.
        let (nearest, nearest_one_in) =
            (to_digits(tail, 3, f64::round), to_digits(1.0 / tail, 2, f64::round));
        Self {
            tail: if agrees(nearest) { nearest } else { to_digits(tail, 3, f64::ceil) },
            one_in: if agrees(1.0 / nearest_one_in) {
                nearest_one_in
            } else {
                to_digits(1.0 / tail, 2, f64::floor)
            },
            rarer: ceiling.is_some(),
            largest_bias: to_digits(assessment.largest_bias, 2, f64::ceil),
            crowd: LabCrowd::around(counts, &assessment),
            assessment,
        }
    }
}

/// A round number that the true tail is below, if the method says no more than that.
fn ceiling(method: TailMethod, tail: f64) -> Option<f64> {
    match (method, tail) {
        // A float cannot hold much less.
        (TailMethod::Exact, ..1e-300) => Some(1e-300),
        // Far out, the χ² law is too small by a factor that grows.
        (TailMethod::ChiSquare, ..1e-12) => Some(1e-6),
        (TailMethod::ChiSquare, ..1e-7) => Some(1e-4),
        // Here a simulation has met fewer than four such tallies.
        (TailMethod::ChiSquare | TailMethod::Simulation, ..2e-4) => Some(1e-3),
        (TailMethod::Watched, ..1e-6) => Some(1e-6),
        _ => None,
    }
}

fn to_digits(value: f64, digits: i32, round: fn(f64) -> f64) -> f64 {
    if value == 0.0 {
        return 0.0;
    }
    let step = libm::exp10(libm::log10(value).floor() + 1.0 - f64::from(digits));
    round(value / step) * step
}
