//! One χ² test against any law, put in a word.

use serde::Serialize;

use super::{ChiSquare, draws, total_variation};

/// A fair sampler falls below this once in a hundred tests, so it proves nothing yet.
const SUSPICIOUS_TAIL: f64 = 1e-2;
/// Far below the customary 0.05, so that chance all but never explains it.
const BIASED_TAIL: f64 = 1e-5;

/// What counts say about a law. No test can show that they follow it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
pub enum Verdict {
    /// There are too few draws for a test.
    TooFew,
    /// Chance explains the differences.
    Consistent,
    /// Chance gives such differences less than once in 100 runs, at any one look.
    Suspicious,
    /// Chance gives such differences less than once in 100,000 runs.
    Biased,
}

/// How far counts are from a law, and whether chance explains it.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Judgement {
    /// The total variation distance between the frequencies and the law; 0 without draws.
    pub total_variation: f64,
    /// Pearson's test.
    pub chi_square: ChiSquare,
    /// The test in a word.
    pub verdict: Verdict,
}

impl Verdict {
    /// The verdict of a test that could be made.
    fn of_tail(tail: f64) -> Self {
        match tail {
            ..BIASED_TAIL => Self::Biased,
            ..SUSPICIOUS_TAIL => Self::Suspicious,
            _ => Self::Consistent,
        }
    }
}

/// Judges `counts` against the `probabilities` of the same cells, which add up to 1.
///
/// ```
/// use partition_explorer::stats::{Verdict, judge};
///
/// assert_eq!(judge(&[507, 493], &[0.5, 0.5]).verdict, Verdict::Consistent);
/// assert_eq!(judge(&[600, 400], &[0.5, 0.5]).verdict, Verdict::Biased);
/// ```
///
/// It pools cells that expect few draws, and holds for one look. For a small tally or a live
/// table, use [`assess`](super::assess).
///
/// The shorter slice is filled up with zeros, so a draw in a cell without a probability is
/// impossible. If a probability is negative or not finite, no test is made: [`Verdict::TooFew`].
pub fn judge(counts: &[u64], probabilities: &[f64]) -> Judgement {
    let draws = draws(counts);
    let is_law = probabilities.iter().all(|p| (0.0..f64::INFINITY).contains(p));
    let chi_square = if is_law { ChiSquare::of(counts, probabilities) } else { ChiSquare::NO_TEST };
    let certain = is_law && draws > 0.0 && probabilities.contains(&1.0);
    let verdict = if chi_square == ChiSquare::NO_TEST && !certain {
        Verdict::TooFew
    } else {
        Verdict::of_tail(chi_square.tail)
    };
    let frequencies = counts.iter().map(|&count| count as f64 / draws);
    let total_variation =
        if draws == 0.0 { 0.0 } else { total_variation(frequencies, probabilities) };
    Judgement { total_variation, chi_square, verdict }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::chance_variation;

    #[test]
    fn verdicts_follow_the_evidence() {
        let verdict = |counts: &[u64]| judge(counts, &[0.5, 0.5, 0.0]).verdict;
        assert_eq!(verdict(&[0, 0, 0]), Verdict::TooFew);
        assert_eq!(verdict(&[6, 0, 0]), Verdict::TooFew);
        assert_eq!(verdict(&[55, 45, 0]), Verdict::Consistent);
        assert_eq!(verdict(&[66, 34, 0]), Verdict::Suspicious);
        assert_eq!(verdict(&[80, 20, 0]), Verdict::Biased);
        assert_eq!(verdict(&[50, 50, 1]), Verdict::Biased, "an impossible outcome");
        assert_eq!(judge(&[3], &[1.0]).verdict, Verdict::Consistent);
    }

    #[test]
    fn total_variation_is_the_share_that_must_move() {
        assert_eq!(judge(&[3, 1, 0], &[0.25, 0.25, 0.5]).total_variation, 0.5);
    }

    #[test]
    fn slices_of_different_lengths_are_not_cut_short() {
        assert_eq!(judge(&[50, 50, 1], &[0.5, 0.5]), judge(&[50, 50, 1], &[0.5, 0.5, 0.0]));
        assert_eq!(judge(&[50, 50], &[0.4, 0.4, 0.2]), judge(&[50, 50, 0], &[0.4, 0.4, 0.2]));
        assert_eq!(judge(&[50, 50, 1], &[0.5, 0.5]).verdict, Verdict::Biased);
        assert_eq!(total_variation([1.0], &[0.5, 0.5]), 0.5);
        assert_eq!(total_variation([0.5, 0.5], &[1.0]), 0.5);
    }

    #[test]
    fn extreme_input_neither_panics_nor_passes() {
        assert_eq!(judge(&[u64::MAX; 2], &[0.5; 2]).verdict, Verdict::Consistent);
        assert_eq!(judge(&[], &[]).verdict, Verdict::TooFew);
        for bad in [f64::NAN, f64::INFINITY, -0.5] {
            assert_eq!(judge(&[50, 50, 0], &[0.5, 0.5, bad]).verdict, Verdict::TooFew);
        }
        assert_eq!(chance_variation(&[0.5; 2], 0), 0.0);
    }

    #[test]
    fn chance_variation_is_the_mean_over_all_runs() {
        // Two coins: both alike (distance 1/2) or not (distance 0).
        assert!((chance_variation(&[0.5, 0.5], 2) - 0.25).abs() < 1e-12);
        assert!((chance_variation(&[0.1; 10], 1) - 0.9).abs() < 1e-12);
        let (before, after) =
            (chance_variation(&[0.5; 2], 19_990), chance_variation(&[0.5; 2], 20_010));
        assert!((before / after - 1.0005).abs() < 1e-4, "the two formulas meet");
    }
}
