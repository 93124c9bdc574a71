//! The cells that draws are sorted into, with the uniform law over them.

use serde::Serialize;

use crate::{Result, stats};

pub(super) const MOST_BINS: u32 = 30;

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
    /// The total variation that a fair sampler shows on average, after so many draws.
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
        Self { measure, cells, uniform, chance }
    }

    /// Bins of one width from `low` to `high`, the outer two stretched to `least` and `most`.
    /// `share_up_to` is the distribution function.
    pub fn histogram(
        measure: LabMeasure,
        [least, low, high, most]: [u32; 4],
        mut share_up_to: impl FnMut(u32) -> Result<f64>,
    ) -> Result<Self> {
        let width = (high - low + 1).div_ceil(MOST_BINS);
        let (mut cells, mut uniform, mut below) = (Vec::new(), Vec::new(), 0.0);
        for start in (low..=high).step_by(width as usize) {
            let is_last = start + width > high;
            let end = if is_last { most } else { start + width - 1 };
            let up_to = if is_last { 1.0 } else { share_up_to(end)? };
            cells.push(vec![if start == low { least } else { start }, end]);
            uniform.push(f64::max(up_to - below, 0.0));
            below = up_to;
        }
        Ok(Self::new(measure, cells, uniform))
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
