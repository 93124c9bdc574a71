//! Roots by a Newton step of third order. Each step proves its own error from its residual, so a
//! poor first guess can widen the result but never make it wrong.

use std::f64::consts::TAU;

use super::ball::Ball;

/// A guess made in `f64` leaves a residual below 2^−30.
const GUESSED_BITS: usize = 30;

/// √`number`, to about `bits` bits.
pub(super) fn square_root(number: u64, bits: usize) -> Ball {
    let number = Ball::exact(number, 0);
    inverse_root(&number, 2, bits).times(&number, bits + 4)
}

/// `number`^(−1/`degree`) for a positive real `number`, to about `bits` bits.
pub(super) fn inverse_root(number: &Ball, degree: u32, bits: usize) -> Ball {
    let size = -number.size() / f64::from(degree);
    let guess = Ball::near(libm::exp2(size - size.floor()), 0.0).shifted(size.floor() as isize);
    refine(number, degree, guess, bits)
}

/// exp(2πi·`turns`/`degree`), to about `bits` bits. The steps move the guess by far less than the
/// distance between two roots of unity, so they end at the right one.
pub(super) fn root_of_unity(turns: u32, degree: u32, bits: usize) -> Ball {
    let (sine, cosine) = libm::sincos(TAU * f64::from(turns) / f64::from(degree));
    refine(&Ball::exact(1, 0), degree, Ball::near(cosine, sine), bits)
}

/// The solution of `number`·y^`degree` = 1 that lies next to `guess`.
///
/// With k the degree and δ = number·guess^k − 1, it is guess·(1 + δ)^(−1/k), and
/// (1 + δ)^(−1/k) = 1 − δ/k + (k + 1)δ²/(2k²) + R. No binomial coefficient of −1/k exceeds 1 in
/// size, so |R| ≤ |δ|³ + |δ|⁴ + … ≤ 2|δ|³ while |δ| ≤ 1/2.
fn refine(number: &Ball, degree: u32, guess: Ball, bits: usize) -> Ball {
    let third = bits / 3 + 4;
    let guess =
        if third > GUESSED_BITS { refine(number, degree, guess, third).centre() } else { guess };
    // Raising to the k-th power multiplies a relative error by k.
    let working = bits + degree.ilog2() as usize + 6;
    let units = -(working as isize);
    let k = i64::from(degree);

    let power = guess.power(degree, working).times(&number.rounded(working), working);
    let residual = power.plus(&Ball::exact(-1, 0));
    let reach = residual.reach();
    let remainder = if reach <= -1.0 { 1.0 + 3.0 * reach } else { f64::INFINITY };

    let short = working - 2 * third.min(working / 3);
    let square = residual.rounded(short).squared(short);
    let correction = square.times_whole(k + 1).plus(&residual.times_whole(-2 * k));
    let correction = correction.in_units(units).over_whole(2 * (k * k) as u64).widened(remainder);
    guess.plus(&guess.times(&correction, working)).rounded(working)
}
