//! π and the exponential function, each a rational series summed by binary splitting.

use std::ops::Range;

use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::IBig;

use super::ball::Ball;
use super::product::product;
use super::roots::{inverse_root, square_root};

/// The exponential's argument is halved until it is below 2^−32.
const LEADING_ZEROS: usize = 32;

/// A run of terms of the series Σⱼ aⱼ·∏ᵢ≤ⱼ pᵢ/qᵢ, as exact integers.
struct Run {
    /// ∏ pᵢ
    above: IBig,
    /// ∏ qᵢ
    below: IBig,
    /// The run's sum, times `below`.
    sum: IBig,
}

/// Sums a run of the Chudnovskys' series by halves, so that numbers of like size are multiplied.
/// Nothing follows the `last` run, so its `above` is left at 0.
fn chudnovsky(terms: Range<usize>, last: bool) -> Run {
    if terms.len() == 1 {
        let j = terms.start as i128;
        let above = if j == 0 { 1 } else { -(6 * j - 5) * (2 * j - 1) * (6 * j - 1) };
        let below = if j == 0 { 1 } else { j.pow(3) * (640_320i128.pow(3) / 24) };
        let sum = above * (13_591_409 + 545_140_134 * j);
        return Run { above: above.into(), below: below.into(), sum: sum.into() };
    }
    let middle = terms.start + terms.len() / 2;
    let left = chudnovsky(terms.start..middle, false);
    let right = chudnovsky(middle..terms.end, last);
    Run {
        sum: product(&left.sum, &right.below) + product(&left.above, &right.sum),
        above: if last { IBig::ZERO } else { product(&left.above, &right.above) },
        below: product(&left.below, &right.below),
    }
}

/// π·√`number` to about `bits` bits, where π is 426880·√10005 divided by the Chudnovskys' series.
pub(super) fn pi_times_root(number: u64, bits: usize) -> Ball {
    let count = bits / 47 + 2;
    let run = chudnovsky(0..count, true);
    // The terms alternate and fall, so the tail is below its first term. Each |pⱼ/qⱼ| is below
    // 2^−47, and aⱼ is below 2^30·(j + 1).
    let tail = 30.0 + libm::log2(count as f64 + 1.0) - 47.0 * count as f64;
    let below = Ball::exact(run.below, 0);
    let sum = Ball::exact(run.sum, 0).widened(tail + below.reach());
    let quotient = below.rounded(bits).times(&inverse_root(&sum, 1, bits), bits);
    quotient.times(&square_root(10_005 * number, bits), bits).times_whole(426_880)
}

/// The sum over `terms` of the series Σⱼ ∏ᵢ≤ⱼ x/i for x = `powers[0]`/2^`places`, as the integers
/// (sum·∏i·2^(places·length), ∏i). The first half always has 2^k terms, so that the only powers of
/// x needed are the `powers[k]` that come from squaring.
fn exp_series(terms: Range<usize>, places: usize, powers: &[IBig]) -> (IBig, IBig) {
    if terms.len() == 1 {
        return (powers[0].clone(), terms.start.into());
    }
    let k = (terms.len() - 1).ilog2() as usize;
    let middle = terms.start + (1 << k);
    let (left, left_below) = exp_series(terms.start..middle, places, powers);
    let (right, right_below) = exp_series(middle..terms.end, places, powers);
    let left = product(&left, &right_below) << (places * (terms.end - middle));
    (left + product(&powers[k], &right), product(&left_below, &right_below))
}

/// exp(−x) for a real x ≥ 1, to about `bits` bits. The binary places of x are cut into pieces of
/// doubling length: a long piece is tiny, so its series is short (the bit-burst method).
pub(super) fn exp_of_minus(x: &Ball, bits: usize, progress: &mut dyn FnMut(f64)) -> Ball {
    let halvings = x.reach() as usize + 2 + LEADING_ZEROS;
    let working = bits + halvings + 10;
    let small = x.clone().shifted(-(halvings as isize)).in_units(-(working as isize));
    let mut rest = small.floor(-(working as isize)).unsigned_abs();

    // exp(±r) is within 2r of 1 for a radius r ≤ 1.
    let spread = if small.error() <= 0.0 { small.error() + 1.0 } else { f64::INFINITY };
    let mut above = Ball::exact(1, 0).widened(spread);
    let mut below = Ball::exact(1, 0);
    while !rest.is_zero() {
        let zeros = working - rest.bit_len();
        let places = (2 * zeros).min(working);
        let (low, piece) = rest.split_bits(working - places);
        rest = low;

        let count = terms_of_exp(zeros, working);
        let mut powers = vec![-IBig::from(piece)];
        while 1 << powers.len() < count - 1 {
            let last = &powers[powers.len() - 1];
            powers.push(product(last, last));
        }
        let (sum, factorial) = exp_series(1..count, places, &powers);
        let divisor = Ball::exact(factorial, 0);
        let sum = Ball::exact(sum, -((places * (count - 1)) as isize)).plus(&divisor);
        let sum = sum.rounded(working).widened(divisor.reach() - working as f64);
        above = above.times(&sum, working);
        below = below.times(&divisor, working);
        progress(0.8 * f64::from(places.ilog2()) / f64::from(working.ilog2()));
    }
    let small_power = above.times(&inverse_root(&below, 1, working), working);
    (0..halvings).fold(small_power, |power, _| power.squared(working))
}

/// How many terms of exp(−x), 0 ≤ x < 2^−`zeros`, leave less than 2^−`bits`. The terms alternate
/// and fall, so the tail is below its first term, x^count/count!.
fn terms_of_exp(zeros: usize, bits: usize) -> usize {
    let (mut count, mut known) = (1usize, zeros);
    while known < bits || count < 2 {
        count += 1;
        known += zeros + count.ilog2() as usize;
    }
    count
}
