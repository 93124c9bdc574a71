//! One verdict on a sampler, from its tests on all groupings.

use serde::Serialize;

use super::grouping::{LabGrouping, LabMeasure};
use crate::stats::{Judgement, Verdict};

/// What the draws say about a sampler.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum LabFinding {
    /// The outcomes are too many to list, and all agree in every measure that is kept.
    Untestable,
    TooFew,
    /// Whole outcomes were tested, and chance explains the differences.
    Consistent,
    /// Chance explains the differences in the measures. Whole outcomes were not tested.
    MeasuresFit,
    Suspicious,
    Biased,
}

/// A finding, and the tests that it rests on.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct LabVerdict {
    pub finding: LabFinding,
    /// The measures with enough draws for a test.
    pub tested: Vec<LabMeasure>,
    /// The one of them with the least tail.
    pub decisive: Option<LabMeasure>,
}

impl LabVerdict {
    /// Takes one judgement for each grouping. The least tail is multiplied by the number of tests
    /// (Bonferroni), which holds however the measures depend on one another.
    pub(super) fn of(
        groupings: &[LabGrouping],
        judgements: impl Iterator<Item = Judgement>,
    ) -> Self {
        let can_tell = |grouping: &LabGrouping| {
            grouping.measure == LabMeasure::Outcome || grouping.cells.len() > 1
        };
        let tails: Vec<_> = (groupings.iter().zip(judgements))
            .filter(|(grouping, judgement)| {
                can_tell(grouping) && judgement.verdict != Verdict::TooFew
            })
            .map(|(grouping, judgement)| (grouping.measure, judgement.chi_square.tail))
            .collect();
        let tested: Vec<_> = tails.iter().map(|&(measure, _)| measure).collect();
        let least = tails.iter().min_by(|one, other| one.1.total_cmp(&other.1));
        let finding = match least.map(|(_, tail)| Verdict::of_tail(tail * tails.len() as f64)) {
            None if groupings.iter().any(can_tell) => LabFinding::TooFew,
            None => LabFinding::Untestable,
            Some(Verdict::Biased) => LabFinding::Biased,
            Some(Verdict::Suspicious) => LabFinding::Suspicious,
            Some(_) if tested.contains(&LabMeasure::Outcome) => LabFinding::Consistent,
            Some(_) => LabFinding::MeasuresFit,
        };
        Self { finding, tested, decisive: least.map(|&(measure, _)| measure) }
    }
}
