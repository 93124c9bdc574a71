//! The one verdict on whether draws are fair, for a tally that is done or a source that is watched.

use serde::Serialize;

use super::blind_spot::BlindSpot;
use super::pairs::{FairPairs, TailMethod, pairs_among};
use super::{draws, watched};
use crate::Result;
use crate::limits::sample::{JUDGED_DRAWS, JUDGED_OUTCOMES};
use crate::sample::SampleError;

/// The largest tails that get these verdicts. Both count in, so a tail that rounding has put a hair
/// above must too.
pub(super) const SUSPICIOUS: f64 = 1.0 / 20.0 * (1.0 + 1e-9);
const BIASED: f64 = 1.0 / 1000.0 * (1.0 + 1e-9);
/// Draws pass only once they rule out a bias this large. Algorithm 2 has about twice as much at
/// n = 6.
const LARGEST_BIAS_TO_PASS: f64 = 0.1;

/// Counts, and how they came to be looked at.
#[derive(Debug, Clone, Copy)]
pub enum Evidence<'a> {
    /// A tally that is judged once, when it is complete: one count for each equally likely outcome.
    Done(&'a [u64]),
    /// The draws so far of a source that is judged again and again. The same draws may be grouped
    /// in several ways, all chosen before the first draw.
    Watched(&'a [Grouped<'a>]),
}

/// Draws, sorted into cells.
#[derive(Debug, Clone, Copy)]
pub struct Grouped<'a> {
    /// The draws in each cell.
    pub counts: &'a [u64],
    /// Each cell's chance under a fair source. They add up to 1.
    pub fair: &'a [f64],
}

/// What draws say about their source. None can show that it is fair.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Finding {
    /// The tail is at most 1 in 1,000.
    Biased,
    /// The tail is at most 1 in 20.
    Suspicious,
    /// Chance explains the counts, but so might a total variation above 0.1.
    TooFew,
    /// Chance explains the counts, and a total variation above 0.1 is ruled out.
    Consistent,
}

/// A verdict, and the numbers that it follows from.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Assessment {
    /// The verdict in a word.
    pub verdict: Finding,
    /// The chance that a fair tally of this size is at least this uneven. For a source that is
    /// watched: at most the chance that a fair one ever gives evidence this strong.
    pub tail: f64,
    /// How the tail was found.
    pub method: TailMethod,
    /// The partitions that were summed for it, or the tallies that were simulated; otherwise 0.
    pub terms: u64,
    /// The sum of the counts.
    pub draws: u64,
    /// A larger total variation from the fair law is ruled out, with 95% confidence at all looks
    /// together. Of several groupings, the largest.
    pub largest_bias: f64,
    /// For a tally that is done and has too few draws, what it could not have noticed.
    pub blind_spot: Option<BlindSpot>,
    #[serde(skip)]
    strongest: usize,
    #[serde(skip)]
    fair_pairs: Option<FairPairs>,
}

impl Finding {
    /// The verdict on a tail that is small enough to speak against the source.
    pub(crate) fn against(tail: f64) -> Option<Self> {
        match tail {
            ..=BIASED => Some(Self::Biased),
            ..=SUSPICIOUS => Some(Self::Suspicious),
            _ => None,
        }
    }
}

impl Assessment {
    /// The place of the grouping that speaks most strongly against the source.
    pub fn strongest_grouping(&self) -> usize {
        self.strongest
    }

    /// For a tally that is done: the chance that a fair one of its size has at least so many
    /// [`matching_pairs`].
    pub fn chance_of_pairs(&self, pairs: f64) -> Option<f64> {
        self.fair_pairs.as_ref().map(|fair| fair.tail(pairs))
    }

    /// For a tally that is done: the fewest [`matching_pairs`] that a fair one reaches with at most
    /// this `chance`.
    pub fn pairs_rarer_than(&self, chance: f64) -> Option<f64> {
        self.fair_pairs.as_ref().map(|fair| fair.rarer_than(chance))
    }
}

/// The pairs of draws that gave the same outcome. The more uneven a tally, the more it has.
pub fn matching_pairs(counts: &[u64]) -> f64 {
    counts.iter().map(|&count| pairs_among(count as f64)).sum()
}

/// Judges whether the source of some draws is fair.
///
/// ```
/// use partition_explorer::stats::{Evidence, Finding, assess};
///
/// // Of 28 students, 12 picked the same one of the 11 partitions of 6.
/// let class = assess(Evidence::Done(&[2, 1, 2, 2, 1, 12, 2, 1, 2, 1, 2]))?;
/// assert_eq!((class.verdict, (1.0 / class.tail).round()), (Finding::Biased, 13_953.0));
/// # Ok::<(), partition_explorer::Error>(())
/// ```
///
/// A tally that is done gets its exact tail where that is quick: up to 64 draws always, and more
/// among few outcomes. [`Assessment::method`] says what was used.
///
/// # Errors
///
/// If there are no draws, if groupings do not fit their chances or one another, or if the outcomes
/// or the draws are past a [limit](crate::limits::sample).
pub fn assess(evidence: Evidence) -> Result<Assessment> {
    match evidence {
        Evidence::Done(counts) => {
            let fair = vec![1.0 / counts.len() as f64; counts.len()];
            let grouped = Grouped { counts, fair: &fair };
            let fair_pairs = FairPairs::new(checked_draws(&[grouped])?, counts.len() as u32)?;
            let tail = fair_pairs.tail(matching_pairs(counts));
            let found = conclude(&[grouped], tail);
            let is_small = found.verdict == Finding::TooFew;
            Ok(Assessment {
                method: fair_pairs.method,
                terms: fair_pairs.terms,
                blind_spot: is_small.then(|| BlindSpot::of(&fair_pairs)),
                fair_pairs: Some(fair_pairs),
                ..found
            })
        }
        Evidence::Watched(groupings) => {
            checked_draws(groupings)?;
            let (tail, strongest) = watched::tail(groupings);
            Ok(Assessment { strongest, ..conclude(groupings, tail) })
        }
    }
}

fn checked_draws(groupings: &[Grouped]) -> Result<u64> {
    let all = groupings.first().map_or(0.0, |first| draws(first.counts));
    if all == 0.0 {
        return Err(SampleError::NoCounts.into());
    }
    JUDGED_DRAWS.check(all as u64)?;
    for Grouped { counts, fair } in groupings {
        JUDGED_OUTCOMES.check(counts.len())?;
        let is_law =
            fair.iter().all(|&share| share >= 0.0) && (fair.iter().sum::<f64>() - 1.0).abs() < 1e-9;
        if !is_law || counts.len() != fair.len() || draws(counts) != all {
            return Err(SampleError::UnfitGroupings.into());
        }
    }
    Ok(all as u64)
}

/// The part of an assessment that does not depend on how its tail was found.
fn conclude(groupings: &[Grouped], tail: f64) -> Assessment {
    let largest_bias = groupings.iter().copied().map(watched::largest_bias).fold(0.0, f64::max);
    let passes = largest_bias <= LARGEST_BIAS_TO_PASS;
    let otherwise = if passes { Finding::Consistent } else { Finding::TooFew };
    Assessment {
        verdict: Finding::against(tail).unwrap_or(otherwise),
        tail,
        method: TailMethod::Watched,
        terms: 0,
        draws: draws(groupings[0].counts) as u64,
        largest_bias,
        blind_spot: None,
        strongest: 0,
        fair_pairs: None,
    }
}
