//! Rademacher's series: p(n) from about √n terms, without p(0), …, p(n − 1).
//!
//! The result is proved, not estimated. Rademacher's bound keeps the terms left out below 1/4.
//! Every term taken is a [`Ball`] that holds its true value, and the sum is accepted only if its
//! radius is below 1/4 too. Then p(n) is the integer nearest to its centre.

mod ball;
mod fourier;
mod functions;
mod product;
mod roots;
mod terms;
#[cfg(test)]
mod tests;
mod waves;

use std::f64::consts::{PI, SQRT_2};

use dashu_base::UnsignedAbs;
use dashu_int::{IBig, UBig};

pub(crate) use ball::Ball;
pub(crate) use terms::Terms;

/// The share of the time that goes into exp(−C), before the first term.
const SET_UP_SHARE: f64 = 0.55;

/// p(`n`).
pub(crate) fn partition_number(n: u32, progress: &mut dyn FnMut(f64)) -> UBig {
    if n < 2 {
        return UBig::ONE;
    }
    let count = terms_needed(n);
    // `count` errors of 2^−places add up to less than 1/8.
    let mut places = count.ilog2() as usize + 4;
    loop {
        let sum = sum(n, count, places, progress);
        if sum.error() < -2.0 {
            return nearest(&sum).unsigned_abs();
        }
        places *= 2;
    }
}

/// The first `count` terms, each to `places` binary places.
fn sum(n: u32, count: u32, places: usize, progress: &mut dyn FnMut(f64)) -> Ball {
    let mut terms = Terms::new(n, places, &mut |share| progress(share * SET_UP_SHARE));
    let mut found = Vec::new();
    for k in 1..=count {
        found.extend(terms.term(k));
        if k.is_power_of_two() {
            let share = f64::from(k.ilog2()) / f64::from(count.ilog2());
            progress(SET_UP_SHARE + (1.0 - SET_UP_SHARE) * share);
        }
    }
    // From the smallest up, so that most additions are short.
    found.iter().rev().fold(Ball::exact(0, 0), |sum, term| sum.plus(term))
}

pub(crate) fn nearest(number: &Ball) -> IBig {
    (number.floor(-1) + IBig::ONE) >> 1
}

/// Rademacher's bound on all after the first `count` terms, for n ≥ 2. It falls as `count` grows.
pub(crate) fn remainder_bound(n: u32, count: u32) -> f64 {
    let (n, count) = (f64::from(n), f64::from(count));
    let growth = libm::sinh(PI / count * (2.0 * n / 3.0).sqrt());
    44.0 * PI * PI / (225.0 * (3.0 * count).sqrt())
        + PI * SQRT_2 / 75.0 * (count / (n - 1.0)).sqrt() * growth
}

/// The fewest terms that leave less than 1/4, with space for the rounding of the bound itself.
pub(crate) fn terms_needed(n: u32) -> u32 {
    let mut count = 1;
    while remainder_bound(n, count) > 0.249 {
        count += 1;
    }
    count
}
