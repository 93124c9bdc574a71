//! What a sampler's file provides.

use dashu_int::UBig;
use dashu_ratio::RBig;
use serde::Serialize;

use super::counter::{Budget, CodeCounts};
use super::outcome::Outcome;
use super::trace::{Observer, TraceStep, Unobserved};
use super::{Random, Spec};
use crate::big::log10;
use crate::{Fraction, Result};

/// A way to draw. One implementation serves the fast loop and the trace.
pub(super) trait Algorithm: Sized {
    const DRAWS_TUPLES: bool = false;

    /// Checks the rules and limits, and prepares tables.
    fn new(spec: &Spec, progress: &mut dyn FnMut(f64)) -> Result<Self>;

    /// Tries once, filling the empty `outcome`; false means "start over". What happens may depend
    /// on `random` alone, not on earlier attempts or on who is watching.
    fn attempt(
        &mut self,
        random: &mut Random,
        outcome: &mut impl Outcome,
        observer: &mut impl Observer,
    ) -> bool;

    fn cost(&self) -> Cost;

    fn acceptance(&self) -> Acceptance {
        Acceptance::exactly(UBig::ONE, UBig::ONE)
    }

    /// The probability of each of `outcomes`, which are all that there are.
    fn law(&self, outcomes: &[Vec<u32>]) -> Result<Vec<RBig>> {
        Ok(vec![RBig::ONE / UBig::from(outcomes.len()); outcomes.len()])
    }

    /// Hears that `draws` draws are to come, in case they are cheaper together.
    fn plan(&mut self, _draws: u64) {}

    /// Drops any draws that were made ahead of time.
    fn forget(&mut self) {}
}

/// Rough figures, by which a run is refused before it begins.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Cost {
    /// The work of one attempt. A step takes about as long as one random choice.
    pub steps: f64,
    /// The length of a typical outcome.
    pub parts: f64,
}

/// About the mean length of a uniform partition of `n`: √n·(ln n + 0.7)/(2c), with c = π/√6.
pub(super) fn typical_length(n: u32) -> f64 {
    let n = f64::from(n) + 1.0;
    0.39 * n.sqrt() * (libm::log(n) + 0.7) + 1.0
}

/// How often an attempt succeeds.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Acceptance {
    /// log₁₀ of the expected attempts a draw, which can outgrow an `f64`.
    pub attempts_log10: f64,
    /// The probability of success, where it is known as a fraction.
    pub rate: Option<Fraction>,
}

impl Acceptance {
    pub(super) fn exactly(successes: UBig, attempts: UBig) -> Self {
        Self {
            attempts_log10: log10(&attempts) - log10(&successes),
            rate: Some(RBig::from_parts(successes.into(), attempts).into()),
        }
    }

    pub(super) fn about(rate: f64) -> Self {
        Self { attempts_log10: -libm::log10(rate.min(1.0)), rate: None }
    }
}

/// [`Algorithm`] without its generics, so that one can be chosen at run time.
pub(crate) trait AnyAlgorithm {
    fn attempt_unobserved(&mut self, random: &mut Random, outcome: &mut Vec<u32>) -> bool;
    fn attempt_observed(
        &mut self,
        random: &mut Random,
        outcome: &mut Vec<u32>,
        steps: &mut Vec<TraceStep>,
    ) -> bool;
    /// Draws small partitions as codes and counts them, until the `budget` has no draws or no
    /// attempts left. The loop is in here so that it is compiled for each algorithm.
    fn count_codes(&mut self, random: &mut Random, counts: &mut CodeCounts, budget: &mut Budget);
    fn cost(&self) -> Cost;
    fn acceptance(&self) -> Acceptance;
    fn law(&self, outcomes: &[Vec<u32>]) -> Result<Vec<RBig>>;
    fn plan(&mut self, draws: u64);
    fn forget(&mut self);
}

impl<A: Algorithm> AnyAlgorithm for A {
    fn attempt_unobserved(&mut self, random: &mut Random, outcome: &mut Vec<u32>) -> bool {
        outcome.clear();
        self.attempt(random, outcome, &mut Unobserved)
    }

    fn attempt_observed(
        &mut self,
        random: &mut Random,
        outcome: &mut Vec<u32>,
        steps: &mut Vec<TraceStep>,
    ) -> bool {
        outcome.clear();
        self.attempt(random, outcome, steps)
    }

    fn count_codes(&mut self, random: &mut Random, counts: &mut CodeCounts, budget: &mut Budget) {
        assert!(!A::DRAWS_TUPLES, "a code forgets the order");
        while !budget.is_spent() {
            budget.attempts -= 1;
            let mut code = counts.book.begin();
            if self.attempt(random, &mut code, &mut Unobserved) {
                budget.draws -= 1;
                counts.add(code.word);
            }
        }
    }

    fn cost(&self) -> Cost {
        Algorithm::cost(self)
    }

    fn acceptance(&self) -> Acceptance {
        Algorithm::acceptance(self)
    }

    fn law(&self, outcomes: &[Vec<u32>]) -> Result<Vec<RBig>> {
        Algorithm::law(self, outcomes)
    }

    fn plan(&mut self, draws: u64) {
        Algorithm::plan(self, draws);
    }

    fn forget(&mut self) {
        Algorithm::forget(self);
    }
}
