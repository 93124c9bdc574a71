//! The cells that draws are sorted into, with the uniform law over them.

use serde::Serialize;

use super::bins::Bins;
use crate::stats;

/// What is read off a draw.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum LabMeasure {
    Outcome,
    LargestPart,
    Length,
    FirstEntry,
    LastEntry,
}

impl LabMeasure {
    pub fn of(self, outcome: &[u32]) -> u32 {
        match self {
            Self::Length => outcome.len() as u32,
            Self::LastEntry => outcome.last().copied().unwrap_or(0),
            _ => outcome.first().copied().unwrap_or(0),
        }
    }
}

/// A table or a histogram.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct LabGrouping {
    pub measure: LabMeasure,
    /// Each cell's outcome, or the least and the greatest value of each bin.
    pub cells: Vec<Vec<u32>>,
    /// The probability of each cell under the uniform law.
    pub uniform: Vec<f64>,
    /// The places of the bins at which another width begins.
    pub breaks: Vec<usize>,
    /// The share of its draws that a fair sampler misplaces on average, after so many draws.
    pub chance: Vec<(u64, f64)>,
}

/// The grouping that lists the outcomes, if they are few enough.
pub(super) fn table(groupings: &[LabGrouping]) -> Option<&LabGrouping> {
    groupings.first().filter(|grouping| grouping.measure == LabMeasure::Outcome)
}

impl LabGrouping {
    pub fn new(measure: LabMeasure, cells: Vec<Vec<u32>>, uniform: Vec<f64>) -> Self {
        let draws = (0..11).flat_map(|power| [1, 2, 5].map(|digit| digit * 10u64.pow(power)));
        let chance = draws.map(|draws| (draws, stats::chance_variation(&uniform, draws))).collect();
        Self { measure, cells, uniform, breaks: Vec::new(), chance }
    }

    /// `uniform` has the probability of each bin.
    pub(super) fn histogram(measure: LabMeasure, bins: Bins, uniform: Vec<f64>) -> Self {
        let cells = bins.ranges.into_iter().map(Vec::from).collect();
        Self { breaks: bins.breaks, ..Self::new(measure, cells, uniform) }
    }

    /// The bin of a histogram that `outcome` falls in.
    #[inline]
    pub fn bin(&self, outcome: &[u32]) -> usize {
        let value = self.measure.of(outcome);
        self.cells.partition_point(|bin| bin[1] < value)
    }

    /// Adds up amounts, one for each outcome of the `table`, by the cells of this grouping.
    pub fn gather<T: Copy + Default + std::ops::AddAssign>(
        &self,
        table: &Self,
        amounts: &[T],
    ) -> Vec<T> {
        if self.measure == LabMeasure::Outcome {
            return amounts.to_vec();
        }
        let mut sums = vec![T::default(); self.cells.len()];
        table
            .cells
            .iter()
            .zip(amounts)
            .for_each(|(outcome, &amount)| sums[self.bin(outcome)] += amount);
        sums
    }
}
