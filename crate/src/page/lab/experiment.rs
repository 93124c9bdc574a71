//! One sampler's run in the lab.

use serde::{Deserialize, Serialize};

use super::bias::bias_of;
use super::grouping::{LabGrouping, table};
use super::result::{LabChiSquare, LabResult, misplaced};
use crate::Result;
use crate::sample::counter::{Budget, Counter};
use crate::sample::{Acceptance, Sampler, Spec};

/// The clock is read after about so many steps.
const STEPS_BETWEEN_LOOKS: f64 = 100_000.0;
/// An endless run is hopeless if so many draws are.
const DRAWS_WORTH_SEEING: u64 = 100;

/// What is known of a sampler before it draws.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct LabColumn {
    pub acceptance: Acceptance,
    /// For each grouping, the sampler's exact law, if the outcomes are listed.
    pub laws: Vec<Option<Vec<f64>>>,
    /// The total variation between its law and the uniform one, if the outcomes are listed.
    pub bias: Option<f64>,
}

/// How far to run.
#[derive(Debug, Clone, Copy, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub(crate) struct LabGoal {
    pub seed: u64,
    /// The draws in all; without end if absent.
    pub draws: Option<u64>,
    /// Whether to try a hopeless run.
    pub insist: bool,
}

pub(crate) struct Experiment {
    pub column: LabColumn,
    spec: Spec,
    sampler: Sampler,
    groupings: Vec<LabGrouping>,
    record: Record,
}

#[derive(Default)]
struct Record {
    seed: Option<u64>,
    draws: u64,
    milliseconds: f64,
    latest: Option<Vec<u32>>,
    /// If the outcomes are listed, only they are counted; otherwise the bins of each grouping.
    outcomes: Counter,
    bins: Vec<Vec<u64>>,
    histories: Vec<Vec<(u64, f64)>>,
    checkpoint: u64,
}

impl Experiment {
    pub(super) fn new(
        spec: &Spec,
        groupings: &[LabGrouping],
        progress: &mut dyn FnMut(f64),
    ) -> Result<Self> {
        let sampler = Sampler::new(spec, 0, progress)?;
        let (mut laws, mut bias) = (vec![None; groupings.len()], None);
        if let Some(table) = table(groupings) {
            let exact = sampler.algorithm.law(&table.cells)?;
            let rounded: Vec<_> = exact.iter().map(|ratio| ratio.to_f64().value()).collect();
            laws = groupings.iter().map(|each| Some(each.gather(table, &rounded))).collect();
            bias = Some(bias_of(&rounded));
        }
        let column = LabColumn { acceptance: sampler.acceptance().clone(), laws, bias };
        Ok(Self {
            column,
            spec: spec.clone(),
            sampler,
            groupings: groupings.to_vec(),
            record: Record::default(),
        })
    }

    /// Draws towards `goal` for about `milliseconds` of the `clock`. Another seed, or a goal that
    /// has been passed, starts afresh: a goal that is reached always gives the same counts.
    pub fn advance(
        &mut self,
        goal: LabGoal,
        milliseconds: f64,
        clock: &dyn Fn() -> f64,
    ) -> Result<LabResult> {
        let last = goal.draws.unwrap_or(u64::MAX);
        if self.record.seed != Some(goal.seed) || self.record.draws > last {
            self.restart(goal.seed);
        }
        let wanted = goal.draws.map_or(DRAWS_WORTH_SEEING, |last| last - self.record.draws);
        let hopeless = !goal.insist && self.sampler.is_hopeless(wanted);
        self.sampler.algorithm.plan(last - self.record.draws);
        let attempts = (STEPS_BETWEEN_LOOKS / self.sampler.algorithm.cost().steps) as u32 + 1;
        let (start, mut spent) = (clock(), 0.0);
        while !hopeless && self.record.draws < last && spent < milliseconds {
            self.try_for(attempts, last)?;
            spent = clock() - start;
        }
        self.record.milliseconds += spent;
        self.result(hopeless)
    }

    fn restart(&mut self, seed: u64) {
        self.sampler.restart(seed);
        self.record = Record {
            seed: Some(seed),
            outcomes: Counter::new(&self.spec),
            bins: self.groupings.iter().map(|grouping| vec![0; grouping.cells.len()]).collect(),
            histories: vec![Vec::new(); self.groupings.len()],
            checkpoint: 1,
            ..Record::default()
        };
    }

    fn try_for(&mut self, mut attempts: u32, last: u64) -> Result<()> {
        let (record, listed) = (&mut self.record, table(&self.groupings).is_some());
        let stop = last.min(record.checkpoint);
        if listed {
            // All but the draw that will be shown go through the sampler's fast loop.
            let before = self.sampler.attempts();
            let budget = Budget { attempts, draws: stop - record.draws - 1 };
            record.draws += self.sampler.count_into(&mut record.outcomes, budget)?;
            attempts -= (self.sampler.attempts() - before) as u32;
        }
        for _ in 0..attempts {
            let Some(outcome) = self.sampler.attempt() else { continue };
            if listed {
                record.outcomes.add(outcome)?;
            } else {
                record
                    .bins
                    .iter_mut()
                    .zip(&self.groupings)
                    .for_each(|(bins, grouping)| bins[grouping.bin(outcome)] += 1);
            }
            record.draws += 1;
            if record.draws == stop {
                record.latest = listed.then(|| outcome.to_vec());
                break;
            }
        }
        if record.draws == record.checkpoint {
            record.checkpoint += record.checkpoint.div_ceil(5);
            let draws = record.draws;
            for (place, counts) in self.counts().into_iter().enumerate() {
                let share = misplaced(&counts, draws, &self.groupings[place]);
                self.record.histories[place].push((draws, share));
            }
        }
        Ok(())
    }

    fn counts(&self) -> Vec<Vec<u64>> {
        let Some(table) = table(&self.groupings) else { return self.record.bins.clone() };
        let counts: Vec<_> =
            table.cells.iter().map(|outcome| self.record.outcomes.get(outcome)).collect();
        self.groupings.iter().map(|grouping| grouping.gather(table, &counts)).collect()
    }

    fn result(&self, hopeless: bool) -> Result<LabResult> {
        let mut result = LabResult::new(&self.groupings, self.counts(), false)?;
        for (place, score) in result.groupings.iter_mut().enumerate() {
            let law = self.column.laws[place].as_ref();
            score.own = law.map(|law| LabChiSquare::pooled(&score.counts, law));
            score.history = self.record.histories[place].clone();
        }
        Ok(LabResult {
            restarts: self.sampler.attempts() - self.record.draws,
            milliseconds: self.record.milliseconds,
            hopeless,
            latest: self.record.latest.clone(),
            ..result
        })
    }
}
