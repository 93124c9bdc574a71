//! The partial sums of Rademacher's series, to watch them close in on p(n).

use std::f64::consts::LOG10_2;

use dashu_int::{IBig, UBig};
use serde::Serialize;

use crate::Result;
use crate::count::rademacher::{
    Ball, Terms, nearest, partition_number, remainder_bound, terms_needed,
};
use crate::limits::count::RADEMACHER_STEPS;

const DECIMALS: u32 = 4;
/// Far more binary places than the decimals need.
const PLACES: usize = 48;

/// Rademacher's series for one n, as far as is needed to prove p(n).
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct RademacherSteps {
    /// p(n).
    #[serde(with = "crate::big")]
    pub count: UBig,
    /// Terms and sums are in units of 10^−`decimals`.
    pub decimals: u32,
    /// One step a term. There are none for n < 2, where the bound does not apply.
    pub steps: Vec<RademacherStep>,
}

/// One term, and the sum up to it.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct RademacherStep {
    /// The term, rounded.
    #[serde(with = "crate::big")]
    pub term: IBig,
    /// The sum so far, rounded.
    #[serde(with = "crate::big")]
    pub sum: IBig,
    /// log₁₀ of the distance from the sum to p(n).
    pub log_distance: f64,
    /// log₁₀ of the most that this distance can be, by Rademacher's bound.
    pub log_bound: f64,
    /// Whether p(n) is the integer nearest to the sum.
    pub rounds_right: bool,
}

/// The terms of Rademacher's series for p(`n`), one at a time.
pub fn rademacher_steps(n: u32) -> Result<RademacherSteps> {
    RADEMACHER_STEPS.check(n)?;
    let count = partition_number(n, &mut |_| {});
    let mut steps = Vec::new();
    if n >= 2 {
        let in_decimals = |number: &Ball| nearest(&number.times_whole(10i64.pow(DECIMALS)));
        let negated = Ball::exact(count.clone(), 0).times_whole(-1);
        let mut terms = Terms::new(n, PLACES, &mut |_| {});
        let mut sum = Ball::exact(0, 0);
        for k in 1..=terms_needed(n) {
            let term = terms.term(k).unwrap_or(Ball::exact(0, 0));
            sum = sum.plus(&term);
            steps.push(RademacherStep {
                term: in_decimals(&term),
                sum: in_decimals(&sum),
                log_distance: sum.plus(&negated).reach() * LOG10_2,
                log_bound: libm::log10(remainder_bound(n, k)),
                rounds_right: nearest(&sum) == *count.as_ibig(),
            });
        }
    }
    Ok(RademacherSteps { count, decimals: DECIMALS, steps })
}
