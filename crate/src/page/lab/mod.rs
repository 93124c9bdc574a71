//! The sampler lab: several samplers draw from one set, a slice of time at a go, and are judged.

mod bias;
mod bins;
mod crowd;
#[cfg(test)]
mod error_rates;
mod experiment;
mod grouping;
mod plan;
mod result;
#[cfg(test)]
mod tests;
mod verdict;

use dashu_int::UBig;
use serde::{Deserialize, Serialize};

use crate::Result;
use crate::limits::sample::LAB;
use crate::rules::Rules;
use crate::sample::outcomes::{Outcomes, no_partitions};
use crate::sample::{Random, SampleError, SamplerId, Spec};
pub(crate) use bias::bias;
#[cfg(feature = "wasm")]
pub(crate) use experiment::LabColumn;
pub(crate) use experiment::{Experiment, LabGoal};
use grouping::LabGrouping;
pub(crate) use result::LabResult;

/// The set that is drawn from.
#[derive(Debug, Clone, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub(crate) struct LabSetting {
    pub n: u32,
    pub rules: Rules,
    pub tuples: bool,
}

/// The set, and the ways in which draws from it are sorted.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct LabPlan {
    #[serde(with = "crate::big")]
    count: UBig,
    /// The first lists every outcome, if they are few enough.
    groupings: Vec<LabGrouping>,
}

/// One setting, with the experiments under way. Its memory does not grow with the draws.
pub(crate) struct Lab {
    pub setting: LabSetting,
    pub plan: LabPlan,
    experiments: Vec<(SamplerId, Experiment)>,
}

impl Lab {
    pub fn new(setting: LabSetting, progress: &mut dyn FnMut(f64)) -> Result<Self> {
        LAB.check(setting.n)?;
        let outcomes = Outcomes::new(setting.n, &setting.rules, setting.tuples)?;
        let count = outcomes.count(&mut |_| {})?;
        if count.is_zero() {
            return Err(no_partitions(setting.n, &setting.rules));
        }
        let groupings = plan::groupings(&outcomes, &count, progress)?;
        Ok(Self { setting, plan: LabPlan { count, groupings }, experiments: Vec::new() })
    }

    /// Judges draws that were made elsewhere, if there is one count for each row of the table.
    /// Unless they are `done`, more will come and they are judged as watched.
    pub fn judge(&self, counts: &[u64], done: bool) -> Result<Option<LabResult>> {
        let groupings = &self.plan.groupings;
        let table = grouping::table(groupings).filter(|table| table.cells.len() == counts.len());
        let judged = |table| {
            let counts = groupings.iter().map(|each| each.gather(table, counts)).collect();
            LabResult::new(groupings, counts, done)
        };
        table.map(judged).transpose()
    }

    /// The sampler's experiment, set up on first use.
    pub fn experiment(
        &mut self,
        sampler: SamplerId,
        progress: &mut dyn FnMut(f64),
    ) -> Result<&mut Experiment> {
        let place = self.experiments.iter().take_while(|(id, _)| *id != sampler).count();
        if place == self.experiments.len() {
            let LabSetting { n, ref rules, tuples } = self.setting;
            if sampler.draws_tuples() != tuples {
                return Err(SampleError::OtherOutcomes { sampler }.into());
            }
            let spec = Spec { sampler, n, rules: rules.clone() };
            self.experiments
                .push((sampler, Experiment::new(&spec, &self.plan.groupings, progress)?));
        }
        Ok(&mut self.experiments[place].1)
    }
}

/// The sampler that hides behind `seed`: as likely fair as not.
pub(crate) fn mystery(seed: u64) -> SamplerId {
    use SamplerId::*;
    // Not the stream that the draws come from.
    let choice = Random::new(!seed).below(6) as usize;
    [Slice, CornerWalk, Plancherel, LargestFirst, NijenhuisWilf, Unrank][choice]
}
