//! How fast p(n) grows, beside two upper bounds and the estimate of Hardy and Ramanujan.

use std::f64::consts::{LN_10, LOG10_2, PI};

use dashu_int::UBig;
use serde::Serialize;

use crate::Result;
use crate::big::log10;
use crate::count::partition_numbers;
use crate::limits::count::GROWTH;

/// A plot has at most about this many points.
const POINTS: u32 = 200;

/// p(n) and its rivals. They outgrow `f64`, so each is given by its logarithm to base 10.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct GrowthPoint {
    /// At least 1.
    pub n: u32,
    /// p(n), exactly.
    #[serde(with = "crate::big")]
    pub count: UBig,
    /// Of p(n).
    pub log_count: f64,
    /// Of 2^(n − 1), the number of compositions.
    pub log_compositions: f64,
    /// Of the Fibonacci number F(n + 1).
    pub log_fibonacci: f64,
    /// Of the estimate exp(π√(2n/3))/(4n√3).
    pub log_estimate: f64,
    /// The estimate divided by p(n), less 1.
    pub estimate_error: f64,
}

fn log_estimate(n: u32) -> f64 {
    let n = f64::from(n);
    PI * (2.0 * n / 3.0).sqrt() / LN_10 - libm::log10(4.0 * n * 3f64.sqrt())
}

/// By what share the estimate of Hardy and Ramanujan exceeds `count`, which is p(`n`). There is no
/// estimate for 0.
pub fn estimate_error(n: u32, count: &UBig) -> Option<f64> {
    (n > 0).then(|| libm::expm1((log_estimate(n) - log10(count)) * LN_10))
}

/// Points from 1 to `last`: every n if they are few, and otherwise the first ones and an even spread.
pub fn growth(last: u32) -> Result<Vec<GrowthPoint>> {
    GROWTH.check(last)?;
    let stride = last.div_ceil(POINTS);
    let (mut earlier, mut fibonacci) = (UBig::ZERO, UBig::ONE);
    let mut points = Vec::new();
    for (n, count) in (0..).zip(partition_numbers(last)?) {
        if let Some(estimate_error) = estimate_error(n, &count)
            && (n < stride || n % stride == 0 || n == last)
        {
            points.push(GrowthPoint {
                n,
                log_count: log10(&count),
                log_compositions: f64::from(n - 1) * LOG10_2,
                log_fibonacci: log10(&fibonacci),
                log_estimate: log_estimate(n),
                estimate_error,
                count,
            });
        }
        earlier += &fibonacci;
        std::mem::swap(&mut earlier, &mut fibonacci);
    }
    Ok(points)
}
