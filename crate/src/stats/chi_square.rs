//! Pearson's χ² test.

use serde::Serialize;
use statrs::function::gamma::checked_gamma_ur;

use super::{draws, paired};
use crate::Result;
use crate::limits::sample::DEGREES_OF_FREEDOM;
use crate::sample::SampleError;

/// The χ² law describes the statistic well once every cell expects this many draws.
const LEAST_EXPECTED: f64 = 5.0;
/// A sum of floats may fall this far short of the whole number that it stands for.
const ROUNDING: f64 = 1e-9;

/// Pearson's test, with neighbouring cells pooled until each pool expects 5 draws.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct ChiSquare {
    /// Σ (observed − expected)² / expected; infinite if an impossible outcome was seen.
    pub statistic: f64,
    /// The degrees of freedom: one less than the pools.
    pub degrees: u32,
    /// The chance of a statistic at least this large, if the probabilities are right.
    pub tail: f64,
}

#[derive(Clone, Copy, Default)]
struct Pool {
    observed: f64,
    expected: f64,
}

impl Pool {
    fn add(&mut self, other: Self) {
        self.observed += other.observed;
        self.expected += other.expected;
    }
}

impl ChiSquare {
    pub(super) const NO_TEST: Self = Self { statistic: 0.0, degrees: 0, tail: 1.0 };

    pub(crate) fn of(counts: &[u64], probabilities: &[f64]) -> Self {
        let (draws, counts) = (draws(counts), counts.iter().map(|&count| count as f64));
        let cells = || paired(counts.clone(), probabilities);
        let pools = pools(cells().map(|(observed, p)| Pool { observed, expected: draws * p }));
        let degrees = pools.len().saturating_sub(1) as u32;
        if cells().any(|(count, p)| count > 0.0 && p == 0.0) {
            return Self { statistic: f64::INFINITY, degrees, tail: 0.0 };
        }
        if degrees == 0 {
            return Self::NO_TEST;
        }
        let term = |pool: &Pool| (pool.observed - pool.expected).powi(2) / pool.expected;
        let statistic = pools.iter().map(term).sum();
        Self { statistic, degrees, tail: upper_tail(statistic, degrees.into()) }
    }
}

/// Cuts the cells into runs, in their order. That order must not depend on the counts, and only
/// neighbours may share a pool: a surplus at one end would cancel a shortage at the other.
fn pools(cells: impl Iterator<Item = Pool>) -> Vec<Pool> {
    let mut pools = Vec::new();
    let mut open = Pool::default();
    for cell in cells {
        open.add(cell);
        if open.expected >= LEAST_EXPECTED - ROUNDING {
            pools.push(std::mem::take(&mut open));
        }
    }
    if let Some(last) = pools.last_mut() {
        last.add(open);
    }
    pools
}

/// Computed directly, as 1 − cdf would round to 0.
pub(super) fn upper_tail(x: f64, degrees: f64) -> f64 {
    // The function refuses only x ≤ 0 and x = ∞.
    checked_gamma_ur(degrees / 2.0, x / 2.0).unwrap_or(if x > 1.0 { 0.0 } else { 1.0 })
}

/// The probability that χ² with so many `degrees` of freedom is at least `x`. It keeps its
/// relative precision down to about 10^−300.
///
/// ```
/// let tail = partition_explorer::stats::chi_square_tail(160.0, 1)?;
/// assert!((tail / 1.131_483_79e-36 - 1.0).abs() < 1e-8);
/// # Ok::<(), partition_explorer::Error>(())
/// ```
///
/// # Errors
///
/// If `x` is negative or NaN, or the degrees of freedom are 0 or past a
/// [limit](crate::limits::sample).
pub fn chi_square_tail(x: f64, degrees: u32) -> Result<f64> {
    DEGREES_OF_FREEDOM.check(degrees)?;
    if degrees == 0 || x.is_nan() || x < 0.0 {
        return Err(SampleError::ChiSquareDomain.into());
    }
    Ok(upper_tail(x, degrees.into()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::reference;

    #[test]
    fn tails_match_the_reference() {
        for case in reference("chiSquareTail") {
            let [x, degrees, tail] = ["x", "df", "tail"].map(|key| case[key].as_f64().unwrap());
            let found = chi_square_tail(x, degrees as u32).unwrap();
            assert!((found / tail - 1.0).abs() < 1e-9, "{case}: {found}");
        }
    }

    #[test]
    fn the_edges_of_the_domain() {
        assert_eq!(chi_square_tail(0.0, 3), Ok(1.0));
        assert_eq!(chi_square_tail(f64::MAX, 3), Ok(0.0));
        assert_eq!(chi_square_tail(f64::INFINITY, 3), Ok(0.0));
        assert!((chi_square_tail(1e8, 100_000_000).unwrap() - 0.5).abs() < 1e-3);
        assert!(chi_square_tail(-1.0, 3).is_err() && chi_square_tail(1.0, 0).is_err());
    }

    #[test]
    fn only_neighbours_are_pooled() {
        // Expected 50 | 3, 40 | 3, 4: no pool reaches across the 40.
        let test = ChiSquare::of(&[45, 5, 40, 5, 5], &[0.5, 0.03, 0.4, 0.03, 0.04]);
        assert_eq!(test.degrees, 2);
        assert!((test.statistic - (25.0 / 50.0 + 4.0 / 43.0 + 9.0 / 7.0)).abs() < 1e-12);
        // Expected 6 | 10, 4: the left-over 4 joins its neighbour, not the smallest pool.
        let test = ChiSquare::of(&[0, 10, 10], &[0.3, 0.5, 0.2]);
        assert!((test.statistic - (36.0 / 6.0 + 36.0 / 14.0)).abs() < 1e-12);
    }

    #[test]
    fn rounding_does_not_pool_cells_that_expect_five() {
        for cells in 2..200 {
            let test = ChiSquare::of(&vec![5; cells], &vec![1.0 / cells as f64; cells]);
            assert_eq!(test.degrees as usize, cells - 1);
        }
    }

    #[test]
    fn pooling_leaves_the_bias_of_algorithm_1_in_sight() {
        use crate::sample::{Run, SamplerId, Spec, law, sample};
        let spec = Spec::new(SamplerId::Slice, 6);
        let outcomes = law(&spec).unwrap();
        let flagged = |draws| {
            let is_flagged = |&seed: &u64| {
                let run = Run { draws, seed: Some(seed) };
                let drawn = sample(&spec, run).unwrap();
                let count = |outcome| drawn.iter().filter(|&each| each == outcome).count() as u64;
                let counts: Vec<_> = outcomes.iter().map(|row| count(&row.outcome)).collect();
                ChiSquare::of(&counts, &[1.0 / 11.0; 11]).tail < 0.01
            };
            (0..400).filter(is_flagged).count()
        };
        let found = [flagged(20), flagged(50)];
        assert!(found[0] > 60 && found[1] > 340, "{found:?} of 400");
    }
}
