//! JavaScript calls for feasible sets.

use std::cell::RefCell;

use super::answer::Whole;
use super::clock::{now, report_progress};
use crate::Partition;
use crate::feasible::{self, Statistics as ShapeStatistics};
use crate::page::feasible::decoding::{self, Decoding};
use crate::page::feasible::race::{Lane, LaneProgress};
use crate::page::feasible::recursion::{self, Recursion};
use crate::page::feasible::set::FeasibleSet;
use crate::page::feasible::survey::{self, Appraisal};
use crate::page::feasible::validation::{Survey, Validation};
use crate::sample::SamplerId;

thread_local! {
    static LANE: RefCell<Option<Lane>> = const { RefCell::new(None) };
    static VALIDATION: RefCell<Option<Validation>> = const { RefCell::new(None) };
}

calls! {
    in Engine;

    /// The evenness (Evar), population skewness and median part.
    statistics(parts: Partition) -> ShapeStatistics = feasible::statistics(&parts)?;
}

calls! {
    in Internal;

    /// Locey's number lines for `x`, or for one drawn from `seed`.
    decodeFeasible(set: FeasibleSet, seed: u64, [x: Whole]) -> Decoding =
        decoding::decode(set, x.map(|x| x.0), seed, &mut report_progress)?;
    /// Locey's recursion and shortcut for the members with no part above `part`.
    feasibleRecursion(set: FeasibleSet, part: u32) -> Recursion = recursion::recursion(set, part)?;
    /// The first density curves of so many samples of 500; if `paired`, of as many by draw and discard.
    startSurvey(set: FeasibleSet, samples: u32, paired: bool, seed: u64) -> Survey = {
        let validation = Validation::new(set, samples, paired, seed, &mut report_progress)?;
        VALIDATION.with_borrow_mut(|kept| kept.insert(validation).survey.clone())
    };
    /// Some more of them.
    advanceSurvey() -> Option<Survey> = VALIDATION.with_borrow_mut(|validation| {
        validation.as_mut().map(|it| it.advance(&mut report_progress)).transpose()
    })?;
    /// Real counts beside 500 draws from their feasible set.
    appraiseCounts(counts: Vec<u64>, zeros: bool, seed: u64) -> Appraisal =
        survey::appraise(&counts, zeros, seed, &mut report_progress)?;
    /// Sets one sampler up for a race to `goal` draws.
    startLane(set: FeasibleSet, sampler: SamplerId, goal: u32, seed: u64) -> LaneProgress = {
        let lane = Lane::new(set, sampler, goal, seed, &now)?;
        LANE.with_borrow_mut(|kept| kept.insert(lane).progress.clone())
    };
    /// Lets it draw for about so many milliseconds.
    advanceLane(milliseconds: f64) -> LaneProgress = LANE.with_borrow_mut(|lane| {
        lane.as_mut().map(|lane| lane.advance(milliseconds, &now)).unwrap_or_default()
    });
}
