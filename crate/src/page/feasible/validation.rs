//! Locey's check of his sampler: samples of 500, beside the whole set and beside draw and discard.

use dashu_int::UBig;
use serde::Serialize;

use super::set::{Draws, FeasibleSet};
use super::survey::{Densities, Measure, Progress, SAMPLE_SIZE, measured};
use crate::Result;
use crate::feasible::Statistics;
use crate::limits::feasible::FEASIBLE_SAMPLES;
use crate::order::Family;
use crate::sample::{Sampler, SamplerId};

/// So many samples share one pass through the tables of Locey's method.
const SAMPLES_AT_ONCE: usize = 10;
/// A set is listed whole while its members have no more parts than this in all.
const MOST_PARTS_LISTED: u32 = 3_000_000;
/// Even if it was not asked for, one sample by draw and discard is shown where it is cheap: where
/// it is expected to throw away no more cells than this.
const MOST_CELLS_DISCARDED: f64 = 3e7;

/// The curves so far.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Survey {
    #[serde(with = "crate::big")]
    pub count: UBig,
    pub sampler: SamplerId,
    /// The first sample.
    pub draws: Vec<Vec<u32>>,
    pub evenness: Densities,
    pub skewness: Densities,
    pub median: Densities,
    /// Whether draw and discard was asked for its samples, and cannot make them.
    pub hopeless: bool,
    /// log₁₀ of its expected attempts a draw, if it was set up.
    pub attempts_log10: Option<f64>,
    pub finished: bool,
}

pub(crate) struct Validation {
    set: FeasibleSet,
    direct: Draws,
    discarding: Option<Sampler>,
    /// The samples wanted of each of the two.
    goals: [usize; 2],
    pub survey: Survey,
}

impl Validation {
    /// Draws the first samples. If `paired`, draw and discard is to make as many.
    pub fn new(
        set: FeasibleSet,
        samples: u32,
        paired: bool,
        seed: u64,
        progress: Progress,
    ) -> Result<Self> {
        FEASIBLE_SAMPLES.check(samples)?;
        let (count, samples) = (set.count(&mut |_| {})?, samples.max(1) as usize);
        let (discarding, rivals) = discarding(set, paired.then_some(samples), seed);
        let (mut direct, first) = (Draws::new(set, seed), samples.min(SAMPLES_AT_ONCE));
        let share = first as f64 / (samples + rivals) as f64;
        let mut draws = direct.take(first * SAMPLE_SIZE, &mut |done| progress(done * share))?;
        let drawn = measured(&draws);
        draws.truncate(SAMPLE_SIZE);
        let whole =
            (&count * set.parts <= MOST_PARTS_LISTED.into()).then(|| whole_set(set)).transpose()?;
        let [evenness, skewness, median] =
            Measure::ALL.map(|measure| measure.densities(&drawn, whole.as_deref()));
        let survey = Survey {
            count,
            sampler: direct.sampler(),
            draws,
            evenness,
            skewness,
            median,
            hopeless: paired && rivals == 0,
            attempts_log10: discarding.as_ref().map(|it| it.acceptance().attempts_log10),
            finished: false,
        };
        Ok(Self { set, direct, discarding, goals: [samples, rivals], survey })
    }

    /// Adds some samples of the sampler that is behind.
    pub fn advance(&mut self, progress: Progress) -> Result<Survey> {
        let (set, goals, Densities { samples, discarding, .. }) =
            (self.set, self.goals, &self.survey.median);
        let (done, all) = ([samples.len(), discarding.len()], (goals[0] + goals[1]) as f64);
        let mut report = |more: f64| progress(((done[0] + done[1]) as f64 + more) / all);
        let discarding = self.discarding.as_mut().filter(|_| done[1] < goals[1].min(done[0]));
        let is_discarding = discarding.is_some();
        let members = if let Some(sampler) = discarding {
            let draw = |number| {
                report(number as f64 / SAMPLE_SIZE as f64);
                set.member(sampler.draw())
            };
            (0..SAMPLE_SIZE).map(draw).collect()
        } else if done[0] < goals[0] {
            let samples = SAMPLES_AT_ONCE.min(goals[0] - done[0]);
            self.direct.take(samples * SAMPLE_SIZE, &mut |share| report(share * samples as f64))?
        } else {
            Vec::new()
        };
        let (Survey { evenness, skewness, median, .. }, drawn) =
            (&mut self.survey, measured(&members));
        for (measure, densities) in Measure::ALL.into_iter().zip([evenness, skewness, median]) {
            let curves = measure.curves(densities.grid, &drawn);
            if is_discarding { &mut densities.discarding } else { &mut densities.samples }
                .extend(curves);
        }
        let Densities { samples, discarding, .. } = &self.survey.median;
        self.survey.finished = [samples.len(), discarding.len()] == goals;
        self.survey.sampler = self.direct.sampler();
        Ok(self.survey.clone())
    }
}

fn whole_set(set: FeasibleSet) -> Result<Vec<Statistics>> {
    let family = Family::new(set.total, &set.rules(), &mut |_| {})?;
    Ok(measured(&set.members(family.list(&UBig::ZERO, None)?)))
}

/// The sampler for draw and discard, and how many samples it is to make. If some are `asked` for,
/// that is all of them or none; otherwise one, if it is cheap.
fn discarding(set: FeasibleSet, asked: Option<usize>, seed: u64) -> (Option<Sampler>, usize) {
    let cells = f64::from(set.total) * SAMPLE_SIZE as f64;
    let is_quick = |attempts: f64| attempts * cells <= MOST_CELLS_DISCARDED;
    // Setting the sampler up is slow for a large total Q. A draw takes at least about √Q attempts,
    // so skip the set-up if even that would be too many.
    let is_worth_asking = asked.is_some() || is_quick(f64::from(set.total).sqrt());
    let mut sampler =
        is_worth_asking.then(|| set.sampler(SamplerId::Reject, seed, &mut |_| {}).ok()).flatten();
    let samples = sampler.as_mut().map_or(0, |sampler| match asked {
        Some(samples) => sampler.plan((samples * SAMPLE_SIZE) as u64).map_or(0, |()| samples),
        None => is_quick(libm::exp10(sampler.acceptance().attempts_log10)).into(),
    });
    (sampler, samples)
}
