//! JavaScript calls for samplers, their statistics and the lab.

use std::cell::RefCell;

use super::clock::{now, report_progress};
use super::lists::PartLists;
use crate::Result;
use crate::page::lab::{self, Lab, LabColumn, LabGoal, LabPlan, LabResult, LabSetting};
use crate::sample::{self, LawRow, Run, SamplerId, Spec, Tally};
use crate::stats::{self, Assessment, Evidence, Grouped, assess};

/// How counts came to be looked at.
#[derive(Default, serde::Deserialize, tsify::Tsify)]
#[serde(deny_unknown_fields, default)]
struct JudgeOptions {
    /// Set if more draws may follow and be judged again.
    watched: bool,
}

thread_local! {
    static LAB: RefCell<Option<Lab>> = const { RefCell::new(None) };
}

/// Works in the lab for `setting`, which replaces any other.
fn in_lab<T>(setting: LabSetting, work: impl FnOnce(&mut Lab) -> Result<T>) -> Result<T> {
    let kept = LAB.take().filter(|lab| lab.setting == setting);
    let mut lab = kept.map_or_else(|| Lab::new(setting, &mut report_progress), Ok)?;
    let answer = work(&mut lab);
    LAB.set(Some(lab));
    answer
}

calls! {
    in Engine;

    /// Random partitions or tuples. The same seed gives the same draws everywhere.
    sample(spec: Spec, run: Run) -> PartLists = sample::sample(&spec, run)?.into();
    /// Counts the draws that `sample` would make. `attempts` counts restarts too.
    tally(spec: Spec, run: Run) -> Tally = sample::tally(&spec, run)?;
    /// The exact probability of every outcome, in lexicographic order.
    law(spec: Spec) -> Vec<LawRow> = sample::law(&spec)?;
    /// Whether a source is fair, from one count for each of its equally likely outcomes.
    judge(counts: Vec<u64>, [options: JudgeOptions]) -> Assessment = {
        let fair = vec![1.0 / counts.len() as f64; counts.len()];
        let grouped = [Grouped { counts: &counts, fair: &fair }];
        let watched = options.is_some_and(|options| options.watched);
        assess(if watched { Evidence::Watched(&grouped) } else { Evidence::Done(&counts) })?
    };
    /// The probability that χ² with `df` degrees of freedom is at least `x`.
    chiSquareTail(x: f64, df: u32) -> f64 = stats::chi_square_tail(x, df)?;
}

calls! {
    in Internal;

    /// The samplers that draw ordered tuples rather than partitions.
    tupleSamplers() -> Vec<SamplerId> =
        SamplerId::ALL.iter().copied().filter(|sampler| sampler.draws_tuples()).collect();
    /// The size of the set, and its table and histograms.
    labPlan(setting: LabSetting) -> LabPlan = in_lab(setting, |lab| Ok(lab.plan.clone()))?;
    /// Sets a sampler up, and tells its acceptance rate and exact law.
    labColumn(setting: LabSetting, sampler: SamplerId) -> LabColumn =
        in_lab(setting, |lab| Ok(lab.experiment(sampler, &mut report_progress)?.column.clone()))?;
    /// Draws towards `goal` for about so many milliseconds, going on from the call before.
    labAdvance(setting: LabSetting, sampler: SamplerId, goal: LabGoal, milliseconds: f64) -> LabResult =
        in_lab(setting, |lab| {
            lab.experiment(sampler, &mut report_progress)?.advance(goal, milliseconds, &now)
        })?;
    /// Judges one count for each row of the set's table; nothing if they do not fit it.
    labJudge(setting: LabSetting, counts: Vec<u64>, done: bool) -> Option<LabResult> =
        in_lab(setting, |lab| lab.judge(&counts, done))?;
    /// The exact total variation between the sampler's law and the uniform one.
    samplerBias(spec: Spec) -> f64 = lab::bias(&spec)?;
    /// The sampler that hides behind `seed`.
    mysterySampler(seed: u64) -> SamplerId = lab::mystery(seed);
}
