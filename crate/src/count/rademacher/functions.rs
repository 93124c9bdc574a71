//! π and the exponential function, each a rational series summed by binary splitting.

use std::ops::Range;

use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::IBig;

use super::ball::Ball;
use super::roots::{inverse_root, square_root};

/// The exponential's argument is halved until it is below 2^−16.
const LEADING_ZEROS: usize = 16;

/// A run of terms of the series Σⱼ aⱼ·∏ᵢ≤ⱼ pᵢ/(qᵢ·2^shift), as exact integers.
struct Run {
    /// ∏ pᵢ
    above: IBig,
    /// ∏ qᵢ
    below: IBig,
    /// The run's sum, times `below`·2^(shift·length).
    sum: IBig,
}

/// Sums a run by halves, so that numbers of like size are multiplied. `term` gives (pⱼ, qⱼ, aⱼ).
/// Nothing follows the `last` run, so its `above` is left at 0.
fn split(terms: Range<usize>, shift: usize, last: bool, term: &impl Fn(i128) -> [IBig; 3]) -> Run {
    if terms.len() == 1 {
        let [above, below, weight] = term(terms.start as i128);
        return Run { sum: &above * weight, above, below };
    }
    let middle = terms.start + terms.len() / 2;
    let left = split(terms.start..middle, shift, false, term);
    let right = split(middle..terms.end, shift, last, term);
    Run {
        sum: ((left.sum * &right.below) << (shift * (terms.end - middle)))
            + &left.above * right.sum,
        above: if last { IBig::ZERO } else { left.above * right.above },
        below: left.below * right.below,
    }
}

/// π to about `bits` bits, as 426880·√10005 divided by the Chudnovskys' series.
pub(super) fn pi(bits: usize) -> Ball {
    let count = bits / 47 + 2;
    let run = split(0..count, 0, true, &|j| {
        let weight = 13_591_409 + 545_140_134 * j;
        let above = -(6 * j - 5) * (2 * j - 1) * (6 * j - 1);
        let below = j.pow(3) * (640_320i128.pow(3) / 24);
        if j == 0 { [1, 1, weight] } else { [above, below, weight] }.map(IBig::from)
    });
    // The terms alternate and fall, so the tail is below its first term. Each |pⱼ/qⱼ| is below
    // 2^−47, and aⱼ is below 2^30·(j + 1).
    let tail = 30.0 + libm::log2(count as f64 + 1.0) - 47.0 * count as f64;
    let below = Ball::exact(run.below, 0);
    let sum = Ball::exact(run.sum, 0).widened(tail + below.reach());
    let quotient = below.rounded(bits).times(&inverse_root(&sum, 1, bits), bits);
    quotient.times(&square_root(10_005, bits), bits).times_whole(426_880)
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
        let piece = -IBig::from(piece);
        let run = split(1..count, places, true, &|j| [piece.clone(), j.into(), IBig::ONE]);
        let divisor = Ball::exact(run.below, 0);
        let sum = Ball::exact(run.sum, -((places * (count - 1)) as isize)).plus(&divisor);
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
