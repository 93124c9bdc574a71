//! What the members of a feasible set look like, and where real counts stand among them.

use dashu_int::UBig;
use serde::Serialize;

use super::density::{DensityGrid, quantile};
use super::set::{FeasibleSet, Member};
use crate::Result;
use crate::feasible::Statistics;
use crate::limits::feasible::{FEASIBLE_SAMPLES, FEASIBLE_TOTAL};
use crate::order::Family;
use crate::sample::SamplerId;
use crate::sorting::sorted_by;

const SAMPLE_SIZE: usize = 500;
/// A set is listed whole while its members have no more parts than this in all.
const MOST_PARTS_LISTED: u32 = 3_000_000;
/// Draw and discard adds its sample while it expects to throw away no more cells than this.
const MOST_CELLS_DISCARDED: f64 = 3e7;
/// Statistics that differ by less are the same but for rounding.
const TIE: f64 = 1e-9;

type Progress<'a> = &'a mut dyn FnMut(f64);

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Survey {
    #[serde(with = "crate::big")]
    pub count: UBig,
    pub sampler: SamplerId,
    /// The first sample.
    pub draws: Vec<Vec<u32>>,
    pub evenness: Densities,
    pub skewness: Densities,
    pub median: Densities,
}

/// The curves of one statistic.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Densities {
    pub grid: DensityGrid,
    pub samples: Vec<Vec<f64>>,
    /// Of the whole set, where it can be listed.
    pub whole: Option<Vec<f64>>,
    /// Of a sample by draw and discard, where that is quick.
    pub discarding: Option<Vec<f64>>,
}

#[derive(Clone, Copy)]
enum Measure {
    Evenness,
    Skewness,
    Median,
}

impl Measure {
    const ALL: [Self; 3] = [Self::Evenness, Self::Skewness, Self::Median];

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

    fn densities(self, drawn: &[Statistics], others: [Option<&[Statistics]>; 2]) -> Densities {
        // Medians come in steps, which a finer kernel would show as spikes.
        let finest = if matches!(self, Self::Median) { 0.6 } else { 0.002 };
        let grid = DensityGrid::around(&self.values(drawn), SAMPLE_SIZE, finest);
        let curve = |sample: &[Statistics]| grid.curve(&self.values(sample));
        let [whole, discarding] = others.map(|sample| sample.map(curve));
        Densities {
            grid,
            samples: drawn.chunks(SAMPLE_SIZE).map(curve).collect(),
            whole,
            discarding,
        }
    }
}

fn sorted(values: impl Iterator<Item = f64>) -> Vec<f64> {
    let mut values: Vec<_> = values.collect();
    values.sort_unstable_by(f64::total_cmp);
    values
}

fn measured(members: &[Member]) -> Vec<Statistics> {
    members.iter().map(|member| Statistics::of(member)).collect()
}

/// Density curves from some samples of 500, to lay over those of the whole set.
pub(crate) fn survey(
    set: FeasibleSet,
    samples: u32,
    seed: u64,
    progress: Progress,
) -> Result<Survey> {
    FEASIBLE_SAMPLES.check(samples)?;
    let count = set.count(&mut |_| {})?;
    let (mut draws, sampler) = set.draw(samples.max(1) as usize * SAMPLE_SIZE, seed, progress)?;
    let drawn = measured(&draws);
    draws.truncate(SAMPLE_SIZE);
    let whole =
        (&count * set.parts <= MOST_PARTS_LISTED.into()).then(|| whole_set(set)).transpose()?;
    let discarding = by_discarding(set, seed);
    let [evenness, skewness, median] = Measure::ALL
        .map(|measure| measure.densities(&drawn, [whole.as_deref(), discarding.as_deref()]));
    Ok(Survey { count, sampler, draws, evenness, skewness, median })
}

fn whole_set(set: FeasibleSet) -> Result<Vec<Statistics>> {
    let family = Family::new(set.total, &set.rules(), &mut |_| {})?;
    Ok(measured(&set.members(family.list(&UBig::ZERO, None)?)))
}

fn by_discarding(set: FeasibleSet, seed: u64) -> Option<Vec<Statistics>> {
    let cells = f64::from(set.total) * SAMPLE_SIZE as f64;
    let is_quick = |attempts: f64| attempts * cells <= MOST_CELLS_DISCARDED;
    // Setting it up is dear for a large Q, where an exact length takes about √Q attempts at best.
    let is_worth_asking = is_quick(f64::from(set.total).sqrt());
    let mut sampler =
        is_worth_asking.then(|| set.sampler(SamplerId::Reject, seed, &mut |_| {}).ok())??;
    is_quick(libm::exp10(sampler.acceptance().attempts_log10))
        .then(|| (0..SAMPLE_SIZE).map(|_| Statistics::of(&set.member(sampler.draw()))).collect())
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
    let (draws, sampler) = set.draw(SAMPLE_SIZE, seed, progress)?;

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
        Standing { observed, percentile, densities: measure.densities(&drawn, [None, None]) }
    });
    Ok(Appraisal { set, sampler, draws, ranks, evenness, skewness, median })
}
