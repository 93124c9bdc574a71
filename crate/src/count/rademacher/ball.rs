//! Big floating-point numbers that carry a bound on their own error.
//!
//! Magnitudes and radii are kept as base-2 logarithms, because they lie far outside `f64`'s range.

use dashu_base::BitTest;
use dashu_int::{IBig, Word};
use libm::{exp2, log2};

use super::product::product;

/// Added to every computed logarithm, so that it errs upwards. Logarithms stay below 2^22, where
/// an `f64` is accurate to 2^−30.
const SLACK: f64 = 1e-6;

/// The logarithm of a radius of 0.
const EXACT: f64 = f64::NEG_INFINITY;

/// A disc of complex numbers around (`real` + i·`imaginary`)·2^`exponent`. Whatever points of its
/// operands an operation is applied to, the true result lies in the disc it returns.
#[derive(Debug, Clone)]
pub(crate) struct Ball {
    real: IBig,
    imaginary: IBig,
    exponent: isize,
    /// The radius is at most 2^`error`.
    error: f64,
}

/// An upper bound on log₂ Σ 2^x.
fn total<const N: usize>(logarithms: [f64; N]) -> f64 {
    let largest = logarithms.into_iter().fold(EXACT, f64::max);
    if largest.is_infinite() {
        return largest;
    }
    // What is left out is below 2^−30 of the sum, which the slack covers.
    let shares = logarithms.into_iter().map(|x| x - largest).filter(|&x| x > -30.0);
    largest + log2(shares.map(exp2).sum()) + SLACK
}

impl Ball {
    /// Exactly `number`·2^`exponent`.
    pub fn exact(number: impl Into<IBig>, exponent: isize) -> Self {
        Self { real: number.into(), imaginary: IBig::ZERO, exponent, error: EXACT }
    }

    /// A point near `real` + i·`imaginary`, for parts of size at most 2.
    pub fn near(real: f64, imaginary: f64) -> Self {
        let [real, imaginary] = [real, imaginary].map(|x| IBig::from(libm::ldexp(x, 60) as i64));
        Self { real, imaginary, exponent: -60, error: EXACT }
    }

    /// Exactly `number`, which is finite.
    pub fn from_float(number: f64) -> Self {
        let (fraction, exponent) = libm::frexp(number);
        Self::exact(libm::ldexp(fraction, 53) as i64, exponent as isize - 53)
    }

    /// The same disc with 2^`error` added to its radius.
    pub fn widened(self, error: f64) -> Self {
        Self { error: total([self.error, error]), ..self }
    }

    /// The centre alone.
    pub fn centre(self) -> Self {
        Self { error: EXACT, ..self }
    }

    /// log₂ of the radius, or more.
    pub fn error(&self) -> f64 {
        self.error
    }

    /// log₂ of the centre's absolute value, to the accuracy of an `f64`.
    pub fn size(&self) -> f64 {
        let (real, imaginary) = (self.real.as_sign_words().1, self.imaginary.as_sign_words().1);
        // The top three words hold more bits than an `f64`.
        let dropped = real.len().max(imaginary.len()).saturating_sub(3);
        let append = |high: f64, &word: &Word| high * (Word::MAX as f64 + 1.0) + word as f64;
        let top = |words: &[Word]| words.iter().skip(dropped).rev().fold(0.0, append);
        let (x, y) = (top(real), top(imaginary));
        log2(x * x + y * y) / 2.0 + (dropped as isize * Word::BITS as isize + self.exponent) as f64
    }

    /// log₂ of the largest absolute value in the disc, or more.
    pub fn reach(&self) -> f64 {
        total([self.size(), self.error])
    }

    fn length(&self) -> usize {
        self.real.bit_len().max(self.imaginary.bit_len())
    }

    pub fn real_part(self) -> Self {
        Self { imaginary: IBig::ZERO, ..self }
    }

    pub fn imaginary_part(self) -> Self {
        Self { real: self.imaginary, imaginary: IBig::ZERO, ..self }
    }

    /// The real part of the centre, in units of 2^`exponent`, rounded down.
    pub fn floor(&self, exponent: isize) -> IBig {
        self.in_units(exponent).real
    }

    /// With the centre as a whole multiple of 2^`exponent`.
    pub fn in_units(&self, exponent: isize) -> Self {
        let shift = exponent.abs_diff(self.exponent);
        let parts = [&self.real, &self.imaginary];
        let ([real, imaginary], error) = if exponent <= self.exponent {
            (parts.map(|part| part << shift), self.error)
        } else {
            // Each part moves by less than a unit, so the centre by less than √2.
            (parts.map(|part| part >> shift), total([self.error, exponent as f64 + 0.5]))
        };
        Self { real, imaginary, exponent, error }
    }

    /// With a centre of at most `bits` bits.
    pub fn rounded(&self, bits: usize) -> Self {
        self.in_units(self.exponent + self.length().saturating_sub(bits) as isize)
    }

    /// Times 2^`exponent`.
    pub fn shifted(self, exponent: isize) -> Self {
        Self { exponent: self.exponent + exponent, error: self.error + exponent as f64, ..self }
    }

    pub fn plus(&self, other: &Self) -> Self {
        let (fine, coarse) =
            if self.exponent <= other.exponent { (self, other) } else { (other, self) };
        let Self { real, imaginary, exponent, error } = coarse.in_units(fine.exponent);
        let (real, imaginary) = (real + &fine.real, imaginary + &fine.imaginary);
        Self { real, imaginary, exponent, error: total([error, fine.error]) }
    }

    pub fn times_whole(&self, factor: i64) -> Self {
        let (real, imaginary) = (&self.real * factor, &self.imaginary * factor);
        let error = self.error + log2(factor.unsigned_abs() as f64) + SLACK;
        Self { real, imaginary, exponent: self.exponent, error }
    }

    /// The quotient, in the same units.
    pub fn over_whole(self, divisor: u64) -> Self {
        let error = total([self.error - log2(divisor as f64), self.exponent as f64 + 0.5]);
        Self { real: self.real / divisor, imaginary: self.imaginary / divisor, error, ..self }
    }

    /// The product, to `bits` bits.
    pub fn times(&self, other: &Self, bits: usize) -> Self {
        let (a, b, c, d) = (&self.real, &self.imaginary, &other.real, &other.imaginary);
        let (real, imaginary) = if b.is_zero() && d.is_zero() {
            (product(a, c), IBig::ZERO)
        } else {
            // Gauss's trick: (a + bi)(c + di) from three real products instead of four.
            let shared = product(c, &(a + b));
            (&shared - product(b, &(c + d)), shared + product(a, &(d - c)))
        };
        // (x + δ)(y + ε) − xy = xε + yδ + δε.
        let error =
            total([self.size() + other.error, other.size() + self.error, self.error + other.error]);
        Self { real, imaginary, exponent: self.exponent + other.exponent, error }.rounded(bits)
    }

    /// The square, to `bits` bits.
    pub fn squared(&self, bits: usize) -> Self {
        let (a, b) = (&self.real, &self.imaginary);
        let real = if b.is_zero() { product(a, a) } else { product(&(a + b), &(a - b)) };
        let error = total([1.0 + self.size() + self.error, 2.0 * self.error]);
        Self { real, imaginary: product(a, b) << 1, exponent: 2 * self.exponent, error }
            .rounded(bits)
    }

    /// The `power`-th power, `power` ≥ 1, to `bits` bits.
    pub fn power(&self, power: u32, bits: usize) -> Self {
        (0..power.ilog2()).rev().fold(self.clone(), |result, place| {
            let square = result.squared(bits);
            if power >> place & 1 == 1 { square.times(self, bits) } else { square }
        })
    }
}
