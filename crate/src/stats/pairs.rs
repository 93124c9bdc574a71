//! How uneven the tallies of a fair source are.
//!
//! Unevenness is counted in pairs of draws that match: a count c holds c(c − 1)/2 of them. For N
//! draws among K outcomes, Pearson's χ² is K·(2·pairs + N)/N − N, so the two rise together.

use serde::Serialize;

use super::chi_square::upper_tail;
use crate::sample::Random;
use crate::{Partitions, Result, Rules};

/// The exact sum is made if its terms times the draws are at most this. Each term takes up to as
/// many steps as there are draws; the largest sums take about a tenth of a second.
const MOST_EXACT_WORK: u64 = 120_000_000;
/// The exact sum keeps one number for each possible count of pairs.
const MOST_EXACT_DRAWS: u64 = 1000;
/// The χ² law is close once every outcome expects so many draws, or all of them so many pairs.
const ENOUGH_DRAWS_EACH: f64 = 5.0;
const ENOUGH_PAIRS: f64 = 500.0;
const SIMULATED_TALLIES: u64 = 20_000;
const SIMULATION_SEED: u64 = 1;

/// How a tail was found.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum TailMethod {
    /// Summed over the partitions of the number of draws.
    Exact,
    /// Estimated by the χ² law.
    ChiSquare,
    /// Estimated from seeded fair tallies.
    Simulation,
    /// Bounded by the test for a source that is watched.
    Watched,
}

/// The law of the matching pairs among so many fair draws.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct FairPairs {
    pub draws: f64,
    pub outcomes: f64,
    pub method: TailMethod,
    /// The partitions that were summed, or the tallies that were simulated.
    pub terms: u64,
    /// The chance of at least 0, 1, 2, … pairs. The last stands for all that follow, and the χ²
    /// law needs none.
    tails: Vec<f64>,
}

/// The pairs that can be made of `count` draws.
pub(super) fn pairs_among(count: f64) -> f64 {
    count * (count - 1.0) / 2.0
}

impl FairPairs {
    /// By the best method that is quick. There must be a draw and an outcome.
    pub fn new(draws: u64, outcomes: u32) -> Result<Self> {
        if draws <= MOST_EXACT_DRAWS {
            let rules = Rules { max_part: Some(outcomes), ..Rules::default() };
            if rules.count(draws as u32)? * draws <= MOST_EXACT_WORK.into() {
                return Self::exact(draws as u32, outcomes);
            }
        }
        let law = Self::by_chi_square(draws as f64, outcomes.into());
        let is_close = law.draws >= ENOUGH_DRAWS_EACH * law.outcomes || law.mean() >= ENOUGH_PAIRS;
        Ok(if is_close { law } else { Self::simulated(draws as u32, outcomes) })
    }

    pub fn by_chi_square(draws: f64, outcomes: f64) -> Self {
        Self { draws, outcomes, method: TailMethod::ChiSquare, terms: 0, tails: Vec::new() }
    }

    /// Sorted by size, a tally's counts cᵢ are a partition of N into at most K parts. If mⱼ
    /// outcomes have the count j, that sorted tally has the chance K!/∏mⱼ! · N!/∏cᵢ! · K^(−N).
    ///
    /// The sum runs over the conjugates, whose j-th part is the number of outcomes that came at
    /// least j times. They have no part above K, so they are the first that the iterator gives.
    fn exact(draws: u32, outcomes: u32) -> Result<Self> {
        let ln_factorial = |number: u32| libm::lgamma(f64::from(number) + 1.0);
        let ln_factorials: Vec<_> = (0..=draws).map(ln_factorial).collect();
        let logarithms: Vec<_> = (1..=draws).map(|j| libm::log(j.into())).collect();
        // The factor N!·K^(−N)·K!/m₀!, by the number of outcomes that came at all.
        let shared = ln_factorial(draws) - f64::from(draws) * libm::log(outcomes.into());
        let openings: Vec<_> = (0..=draws.min(outcomes))
            .map(|seen| shared + ln_factorial(outcomes) - ln_factorial(outcomes - seen))
            .collect();

        let mut chances = vec![0.0; pairs_among(draws.into()) as usize + 1];
        let (mut partitions, mut terms) = (Partitions::new(draws)?, 0);
        while let Some(conjugate) = partitions.next_parts().filter(|parts| parts[0] <= outcomes) {
            let (mut ln_chance, mut pairs, mut above) = (openings[conjugate[0] as usize], 0, 0);
            for (earlier, &reaching) in conjugate.iter().enumerate().rev() {
                // So many outcomes come for the j-th time, where j = earlier + 1. Each brings the
                // factor j to ∏cᵢ!, and makes a pair with each of its earlier draws.
                ln_chance -= f64::from(reaching) * logarithms[earlier]
                    + ln_factorials[(reaching - above) as usize];
                pairs += earlier * reaching as usize;
                above = reaching;
            }
            chances[pairs] += libm::exp(ln_chance);
            terms += 1;
        }
        chances.push(0.0);
        Ok(Self::from_chances(draws, outcomes, TailMethod::Exact, terms, chances))
    }

    fn simulated(draws: u32, outcomes: u32) -> Self {
        let share = 1.0 / (SIMULATED_TALLIES + 1) as f64;
        let mut random = Random::new(SIMULATION_SEED);
        let (mut chances, mut counts) = (Vec::new(), vec![0u32; outcomes as usize]);
        let mut drawn = Vec::new();
        for _ in 0..SIMULATED_TALLIES {
            let mut pairs = 0;
            for _ in 0..draws {
                let outcome = random.below_u32(outcomes) as usize;
                pairs += counts[outcome] as usize;
                counts[outcome] += 1;
                drawn.push(outcome);
            }
            drawn.drain(..).for_each(|outcome| counts[outcome] = 0);
            chances.resize(chances.len().max(pairs + 1), 0.0);
            chances[pairs] += share;
        }
        // The tally under test counts as one more, so that no tail is ever said to be 0.
        chances.push(share);
        Self::from_chances(draws, outcomes, TailMethod::Simulation, SIMULATED_TALLIES, chances)
    }

    fn from_chances(
        draws: u32,
        outcomes: u32,
        method: TailMethod,
        terms: u64,
        mut tails: Vec<f64>,
    ) -> Self {
        // From the rare end, so that a tiny tail keeps its digits.
        for pairs in (1..tails.len()).rev() {
            tails[pairs - 1] += tails[pairs];
        }
        // Rounding leaves the whole a hair off 1.
        let whole = tails[0];
        tails.iter_mut().for_each(|tail| *tail /= whole);
        Self { draws: draws.into(), outcomes: outcomes.into(), method, terms, tails }
    }

    pub fn mean(&self) -> f64 {
        pairs_among(self.draws) / self.outcomes
    }

    /// The chance of at least so many pairs.
    pub fn tail(&self, pairs: f64) -> f64 {
        if let Some(last) = self.tails.last() {
            return *self.tails.get(pairs.ceil() as usize).unwrap_or(last);
        }
        if self.outcomes == 1.0 || self.draws < 2.0 {
            return f64::from(pairs <= pairs_among(self.draws));
        }
        let degrees = self.outcomes - 1.0;
        upper_tail(degrees + 2.0 * self.outcomes * (pairs - self.mean()) / self.draws, degrees)
    }

    /// The fewest pairs whose tail is at most `chance`. That may be more than any tally has.
    pub fn rarer_than(&self, chance: f64) -> f64 {
        least_whole(pairs_among(self.draws) + 1.0, |pairs| self.tail(pairs) <= chance)
    }
}

/// The least whole number from 0 to `most` that is enough, or else `most`.
pub(super) fn least_whole(most: f64, is_enough: impl Fn(f64) -> bool) -> f64 {
    let (mut too_small, mut enough) = (-1.0, most);
    loop {
        let middle = f64::midpoint(too_small, enough).floor();
        if middle <= too_small || middle >= enough {
            return enough;
        }
        if is_enough(middle) { enough = middle } else { too_small = middle }
    }
}
