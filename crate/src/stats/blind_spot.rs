//! What a small tally could not have noticed, and how many more draws would notice it.
//!
//! The bias is the one that people have: a single favourite, with the other outcomes sharing the
//! rest equally. The favourite's count is binomial, and the pairs among the others are estimated
//! by the χ² law. So the chances here are estimates, which the tests hold to simulated classes.

use serde::Serialize;

use super::assessment::SUSPICIOUS;
use super::pairs::{FairPairs, least_whole, pairs_among};

/// More draws are asked for until they would notice the favourite this often.
const WANTED_CHANCE: f64 = 0.9;
/// A binomial count is all but never further from its mean than so many standard deviations.
const REACH: f64 = 6.0;

/// A favourite that a tally of this size misses at least about half the time.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct BlindSpot {
    /// The favourite's chance, as a multiple of its fair share.
    pub favourite: f64,
    /// The chance that it is neither called suspicious nor biased.
    pub missed: f64,
    /// With about so many more draws, it is noticed 9 times in 10.
    pub more_draws: u64,
}

impl BlindSpot {
    /// There must be at least two outcomes.
    pub(super) fn of(fair: &FairPairs) -> Self {
        let FairPairs { draws, outcomes, .. } = *fair;
        let alarm = fair.rarer_than(SUSPICIOUS);
        let noticed = |favourite| chance_of_alarm(draws, outcomes, favourite, alarm);
        // In hundredths. The strongest that is tried lies halfway between fair and certain: a
        // handful of draws would miss even a certain one, and that helps nobody to plan.
        let strongest = 50.0 * (outcomes - 1.0);
        let excess = least_whole(strongest, |excess| noticed(1.0 + excess / 100.0) >= 0.5);
        let favourite = to_two_digits(100.0 + excess, excess) / 100.0;

        let would_notice = |more: f64| {
            let all = draws + more;
            // The χ² law spreads each whole number of pairs over half a pair to either side.
            let law = FairPairs::by_chi_square(all, outcomes);
            let is_rare = |pairs: f64| law.tail(pairs - 0.5) <= SUSPICIOUS;
            let alarm = least_whole(pairs_among(all) + 1.0, is_rare);
            chance_of_alarm(all, outcomes, favourite, alarm) >= WANTED_CHANCE
        };
        let more = least_whole(4.0 * draws + 100.0, would_notice);
        Self { favourite, missed: 1.0 - noticed(favourite), more_draws: round_number(more) }
    }
}

/// Rounds `value` to a whole number, at the place of the second digit of `size`.
fn to_two_digits(value: f64, size: f64) -> f64 {
    let step = libm::exp10((libm::log10(size.max(10.0)).floor() - 1.0).max(0.0));
    (value / step).round() * step
}

/// The next of 5, 10, …, 95, 100, 110, …, 990, 1,000, 1,100, …
fn round_number(value: f64) -> u64 {
    let step = libm::exp10(libm::log10(value.max(1.0)).floor() - 1.0).max(5.0);
    ((value / step).ceil().max(1.0) * step).round() as u64
}

/// The chance of at least `alarm` pairs, if one outcome has `favourite` times its fair share.
fn chance_of_alarm(draws: f64, outcomes: f64, favourite: f64, alarm: f64) -> f64 {
    let share = favourite / outcomes;
    let binomial = |count: f64| {
        let rest = draws - count;
        let ways = libm::lgamma(draws + 1.0) - libm::lgamma(count + 1.0) - libm::lgamma(rest + 1.0);
        libm::exp(ways + count * libm::log(share) + rest * libm::log1p(-share))
    };
    let others_suffice = |count: f64| {
        let lacking = alarm - pairs_among(count);
        let others = FairPairs::by_chi_square(draws - count, outcomes - 1.0);
        if lacking <= 0.0 { 1.0 } else { others.tail(lacking - 0.5) }
    };
    let (mean, reach) = (draws * share, REACH * (draws * share * (1.0 - share)).sqrt() + 1.0);
    let counts = (mean - reach) as u64..=f64::min(mean + reach, draws) as u64;
    counts.map(|count| binomial(count as f64) * others_suffice(count as f64)).sum()
}
