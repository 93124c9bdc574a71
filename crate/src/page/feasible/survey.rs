//! What the members of a feasible set look like, and where real counts stand among them.

use serde::Serialize;

use super::density::{DensityGrid, quantile};
use super::set::{Draws, FeasibleSet, Member};
use crate::Result;
use crate::feasible::Statistics;
use crate::limits::feasible::FEASIBLE_TOTAL;
use crate::sample::SamplerId;
use crate::sorting::sorted_by;

pub(super) const SAMPLE_SIZE: usize = 500;
/// Statistics that differ by less are the same but for rounding.
const TIE: f64 = 1e-9;

pub(super) type Progress<'a> = &'a mut dyn FnMut(f64);

/// The curves of one statistic.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Densities {
    pub grid: DensityGrid,
    pub samples: Vec<Vec<f64>>,
    /// Of the whole set, where it can be listed.
    pub whole: Option<Vec<f64>>,
    /// Of samples by draw and discard.
    pub discarding: Vec<Vec<f64>>,
}

#[derive(Clone, Copy)]
pub(super) enum Measure {
    Evenness,
    Skewness,
    Median,
}

impl Measure {
    pub const ALL: [Self; 3] = [Self::Evenness, Self::Skewness, Self::Median];

    fn of(self, statistics: &Statistics) -> Option<f64> {
        match self {
            Self::Evenness => Some(statistics.evenness),
            Self::Skewness => statistics.skewness,
            Self::Median => Some(statistics.median),
        }
    }

    /// Sorted, and without those that are undefined.
    fn values(self, all: &[Statistics]) -> Vec<f64> {
        sorted(all.iter().filter_map(|statistics| self.of(statistics)))
    }

    /// One for each sample of 500.
    pub fn curves(self, grid: DensityGrid, drawn: &[Statistics]) -> Vec<Vec<f64>> {
        drawn.chunks(SAMPLE_SIZE).map(|sample| grid.curve(&self.values(sample))).collect()
    }

    pub fn densities(self, drawn: &[Statistics], whole: Option<&[Statistics]>) -> Densities {
        // Medians come in steps, which a finer kernel would show as spikes.
        let finest = if matches!(self, Self::Median) { 0.6 } else { 0.002 };
        let grid = DensityGrid::around(&self.values(drawn), SAMPLE_SIZE, finest);
        let whole = whole.map(|whole| grid.curve(&self.values(whole)));
        Densities { grid, samples: self.curves(grid, drawn), whole, discarding: Vec::new() }
    }
}

fn sorted(values: impl Iterator<Item = f64>) -> Vec<f64> {
    let mut values: Vec<_> = values.collect();
    values.sort_unstable_by(f64::total_cmp);
    values
}

pub(super) fn measured(members: &[Member]) -> Vec<Statistics> {
    members.iter().map(|member| Statistics::of(member)).collect()
}

/// Real counts beside a sample of 500 from their feasible set.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Appraisal {
    pub set: FeasibleSet,
    pub sampler: SamplerId,
    pub draws: Vec<Vec<u32>>,
    pub ranks: Vec<RankBand>,
    pub evenness: Standing,
    pub skewness: Standing,
    pub median: Standing,
}

/// The count at one rank, and the draws' median and central 95% at that rank.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct RankBand {
    /// Its place among the counts as they were given.
    pub place: u32,
    pub observed: u32,
    pub low: f64,
    pub median: f64,
    pub high: f64,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Standing {
    pub observed: Option<f64>,
    /// The share of the draws with a lower value, ties counting half.
    pub percentile: Option<f64>,
    pub densities: Densities,
}

/// Counts of 0 are dropped, unless `zeros` allows them in the set as well.
pub(crate) fn appraise(
    counts: &[u64],
    zeros: bool,
    seed: u64,
    progress: Progress,
) -> Result<Appraisal> {
    let total = counts.iter().fold(0, |total: u64, &count| total.saturating_add(count));
    FEASIBLE_TOTAL.check(total)?;
    let places = (0..counts.len()).filter(|&place| zeros || counts[place] > 0).collect();
    let places = sorted_by(places, |&a, &b| counts[b].cmp(&counts[a]));
    let observed: Member = places.iter().map(|&place| counts[place] as u32).collect();
    let set = FeasibleSet { total: total as u32, parts: observed.len() as u32, zeros };
    let mut stream = Draws::new(set, seed);
    let (draws, sampler) = (stream.take(SAMPLE_SIZE, progress)?, stream.sampler());

    let band = |rank: usize| {
        let sizes = sorted(draws.iter().map(|draw| draw[rank].into()));
        let [low, median, high] = [0.025, 0.5, 0.975].map(|share| quantile(&sizes, share));
        RankBand { place: places[rank] as u32, observed: observed[rank], low, median, high }
    };
    let ranks = (0..observed.len()).map(band).collect();
    let (own, drawn) = (Statistics::of(&observed), measured(&draws));
    let [evenness, skewness, median] = Measure::ALL.map(|measure| {
        let (observed, values) = (measure.of(&own), measure.values(&drawn));
        let below = |bound: f64| {
            values.partition_point(|&value| value < bound) as f64 / values.len() as f64
        };
        let percentile = observed
            .filter(|_| !values.is_empty())
            .map(|own| (below(own - TIE) + below(own + TIE)) / 2.0);
        Standing { observed, percentile, densities: measure.densities(&drawn, None) }
    });
    Ok(Appraisal { set, sampler, draws, ranks, evenness, skewness, median })
}
