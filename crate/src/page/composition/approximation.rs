//! Three floating-point shortcuts to φ(n, k, r), and how far each is off. They work in
//! logarithms, because the counts outgrow an `f64`.

use std::f64::consts::{LN_10, PI};

use dashu_int::UBig;
use libm::{cos, exp, lgamma, log, pow, sin};
use serde::Serialize;

use crate::big::log10;
use crate::composition::{Tuples, triangle_height};

/// A shortcut to the number of tuples.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum TupleApproximation {
    /// The first two terms of inclusion–exclusion, through ln Γ. Exact while n < 2(r + 1).
    TwoTerms,
    /// All (r + 1)^k tuples spread over the sums 0..=kr in a symmetric triangle. Exact for k = 2.
    Triangle,
    /// Cauchy's integral over the unit circle, by the trapezoid rule.
    Cauchy,
}

/// What a shortcut gives. Each number is a mantissa and a power of ten.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct TupleEstimate {
    /// Which shortcut.
    pub method: TupleApproximation,
    /// The estimate.
    pub value: (f64, i32),
    /// Estimate / exact − 1; absent if the exact count is 0.
    pub relative_error: Option<(f64, i32)>,
}

/// The number `factor` · e^`ln_scale`.
#[derive(Clone, Copy)]
pub(super) struct Scaled {
    pub factor: f64,
    pub ln_scale: f64,
}

impl Scaled {
    fn scientific(self) -> (f64, i32) {
        if self.factor == 0.0 {
            return (0.0, 0);
        }
        let digits = (log(self.factor.abs()) + self.ln_scale) / LN_10;
        (pow(10.0, digits - digits.floor()).copysign(self.factor), digits.floor() as i32)
    }

    fn relative_error(self, exact: &UBig) -> Self {
        let ln_scale = self.ln_scale - log10(exact) * LN_10;
        if self.factor == 0.0 {
            Self { factor: -1.0, ln_scale: 0.0 }
        } else if ln_scale > 700.0 {
            Self { factor: self.factor, ln_scale }
        } else {
            Self { factor: self.factor * exp(ln_scale) - 1.0, ln_scale: 0.0 }
        }
    }
}

#[doc(hidden)]
impl Tuples {
    pub(super) fn shortcuts(&self, sum: u32, points: u32) -> [(TupleApproximation, Scaled); 3] {
        let (n, k, r) = (f64::from(sum), f64::from(self.length), f64::from(self.bound));
        let height = triangle_height(sum, self.length, self.bound).into();
        [
            (TupleApproximation::TwoTerms, two_terms(n, k, r)),
            (TupleApproximation::Triangle, triangle(height, k, r)),
            (TupleApproximation::Cauchy, cauchy(n, k, r, points)),
        ]
    }

    /// The three shortcuts, for at least one entry. The trapezoid rule takes `points` points.
    pub(super) fn estimates(&self, exact: &UBig, points: u32) -> Vec<TupleEstimate> {
        self.shortcuts(self.sum, points)
            .map(|(method, estimate)| TupleEstimate {
                method,
                value: estimate.scientific(),
                relative_error: (!exact.is_zero())
                    .then(|| estimate.relative_error(exact).scientific()),
            })
            .into()
    }
}

fn two_terms(n: f64, k: f64, r: f64) -> Scaled {
    let ln_unbounded = |n: f64| lgamma(n + k) - lgamma(n + 1.0) - lgamma(k);
    let too_large = if n > r { k * exp(ln_unbounded(n - r - 1.0) - ln_unbounded(n)) } else { 0.0 };
    Scaled { factor: 1.0 - too_large, ln_scale: ln_unbounded(n) }
}

fn triangle(height: f64, k: f64, r: f64) -> Scaled {
    // Heights 1, 2, …, 2, 1 over 0..=kr add up to ⌊(kr + 2)²/4⌋.
    let area = ((k * r + 2.0) * (k * r + 2.0) / 4.0).floor();
    Scaled { factor: height / area, ln_scale: k * log(r + 1.0) }
}

/// With M points the rule gives φ(n) + φ(n ± M) + φ(n ± 2M) + …, so it is exact, but for
/// rounding, once M exceeds both n and kr − n.
fn cauchy(n: f64, k: f64, r: f64, points: u32) -> Scaled {
    // At x = e^(2it), 1 + x + … + x^r = e^(irt) · sin((r + 1)t) / sin t.
    let integrand = |point: u32| {
        let t = PI * f64::from(point) / f64::from(points);
        pow(sin((r + 1.0) * t) / ((r + 1.0) * sin(t)), k) * cos((k * r - 2.0 * n) * t)
    };
    let total = 1.0 + (1..points).map(integrand).sum::<f64>();
    Scaled { factor: total / f64::from(points), ln_scale: k * log(r + 1.0) }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn values(n: u32, k: u32, r: u32, points: u32) -> Vec<f64> {
        let tuples = Tuples::new(n, k, 0, r).unwrap();
        let estimates = tuples.estimates(&tuples.count(), points);
        estimates.iter().map(|each| each.value.0 * pow(10.0, each.value.1.into())).collect()
    }

    fn exact(n: u32, k: u32, r: u32) -> f64 {
        Tuples::new(n, k, 0, r).unwrap().count().to_f64().value()
    }

    fn assert_close(found: f64, expected: f64) {
        assert!((found - expected).abs() < 1e-8, "{found} is not {expected}");
    }

    #[test]
    fn two_terms_fail_once_two_entries_can_be_too_large() {
        assert_close(values(9, 4, 4, 1)[0], exact(9, 4, 4));
        assert_close(values(10, 4, 4, 1)[0], 62.0);
        assert_close(values(10, 5, 3, 1)[0], -49.0);
    }

    #[test]
    fn the_triangle_has_the_right_total_and_is_exact_for_pairs() {
        assert_close((0..=20).map(|n| values(n, 5, 3, 1)[1]).sum(), 1024.0);
        (0..=9).for_each(|n| assert_close(values(n, 2, 4, 1)[1], exact(n, 2, 4)));
    }

    #[test]
    fn the_trapezoid_rule_adds_up_aliases() {
        assert_close(values(10, 5, 3, 11)[2], 101.0);
        assert_close(values(10, 5, 3, 7)[2], 101.0 + exact(3, 5, 3));
    }

    #[test]
    fn the_curves_pass_through_the_estimates_of_each_sum() {
        let curves = Tuples::new(10, 5, 0, 3).unwrap().estimate_curves(7);
        assert!(curves.iter().map(|point| point.sum).eq(0..=15));
        for super::super::curves::EstimatePoint { sum, exact: share, estimates } in curves {
            assert_close(155.0 * share, exact(sum, 5, 3));
            (0..3).for_each(|at| assert_close(155.0 * estimates[at], values(sum, 5, 3, 7)[at]));
        }
    }

    #[test]
    fn errors_stay_finite_beyond_the_range_of_floats() {
        let tuples = Tuples::new(10_000, 500, 0, 40).unwrap();
        let (mantissa, exponent) =
            tuples.estimates(&tuples.count(), 4096)[2].relative_error.unwrap();
        assert!(mantissa == 0.0 || exponent < -9);
        let tuples = Tuples::new(3, 1000, 0, 1000).unwrap();
        let (mantissa, exponent) = tuples.estimates(&tuples.count(), 8)[1].relative_error.unwrap();
        assert!(mantissa.is_finite() && exponent > 2900);
    }
}
