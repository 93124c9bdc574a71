//! Pearson's χ² test.

use serde::Serialize;
use statrs::function::gamma::checked_gamma_ur;

use crate::Result;
use crate::limits::sample::DEGREES_OF_FREEDOM;
use crate::sample::SampleError;

/// The χ² law describes the statistic well once every cell expects this many draws.
const LEAST_EXPECTED: f64 = 5.0;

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
    pub(super) fn of(counts: &[u64], probabilities: &[f64]) -> Self {
        let pools = pools(counts, probabilities);
        let degrees = pools.len().saturating_sub(1) as u32;
        if counts.iter().zip(probabilities).any(|(&count, &p)| count > 0 && p == 0.0) {
            return Self { statistic: f64::INFINITY, degrees, tail: 0.0 };
        }
        if degrees == 0 {
            return Self { statistic: 0.0, degrees, tail: 1.0 };
        }
        let term = |pool: &Pool| (pool.observed - pool.expected).powi(2) / pool.expected;
        let statistic = pools.iter().map(term).sum();
        Self { statistic, degrees, tail: upper_tail(statistic, degrees.into()) }
    }
}

fn pools(counts: &[u64], probabilities: &[f64]) -> Vec<Pool> {
    let draws = counts.iter().sum::<u64>() as f64;
    let mut pools = Vec::new();
    let mut open = Pool::default();
    for (&count, probability) in counts.iter().zip(probabilities) {
        let cell = Pool { observed: count as f64, expected: draws * probability };
        if cell.expected >= LEAST_EXPECTED {
            pools.push(cell);
            continue;
        }
        open.add(cell);
        if open.expected >= LEAST_EXPECTED {
            pools.push(std::mem::take(&mut open));
        }
    }
    if let Some(smallest) = pools.iter_mut().min_by(|a, b| a.expected.total_cmp(&b.expected)) {
        smallest.add(open);
    }
    pools
}

/// Computed directly, as 1 − cdf would round to 0.
fn upper_tail(x: f64, degrees: f64) -> f64 {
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
    fn small_cells_are_pooled() {
        // Expected 50, 3, 40, 3, 4: the 3s make a pool, which the left-over 4 joins.
        let test = ChiSquare::of(&[45, 5, 40, 5, 5], &[0.5, 0.03, 0.4, 0.03, 0.04]);
        assert_eq!(test.degrees, 2);
        assert!((test.statistic - (25.0 / 50.0 + 25.0 / 10.0)).abs() < 1e-12);
    }
}
