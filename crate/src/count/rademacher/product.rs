//! Long products by the Fourier transform in floats. Wasm multiplies only 32 bits by 32, which
//! slows the integer methods to a third, while floats run at full speed.
//! With dashu's own product in its place, p(10^9) takes nearly twice as long.
//!
//! A number is cut into digits, read as a polynomial, and folded modulo x^N − i: digit j + N
//! becomes the imaginary part of digit j. A product of up to 2N digits can be unfolded again.

use std::cell::RefCell;

use dashu_base::BitTest;
use dashu_int::{IBig, UBig, Word};

use super::fourier::{Complex, Roots};

/// Below so many words, no transform pays.
const FEWEST_WORDS: usize = 96;

/// Adding this to a float below 2^51 leaves the nearest integer in its lowest bits.
const ROUNDER: f64 = (3u64 << 51) as f64;

thread_local! {
    static ROOTS: RefCell<Roots> = RefCell::default();
}

/// `one` times `other`. A number that is passed twice is squared, which is faster.
pub(super) fn product(one: &IBig, other: &IBig) -> IBig {
    let [short, long] = {
        let [one, other] = [one, other].map(|number| number.as_sign_words().1.len());
        [one.min(other), one.max(other)]
    };
    if short >= FEWEST_WORDS {
        let layout = Layout::for_bits((short + long) * Word::BITS as usize);
        // Choose the cheaper method. The transform costs length·levels, and by measurement dashu's
        // product costs 1.5·long·√short in the same unit.
        if 2 * layout.length() * layout.levels < 3 * long * short.isqrt() {
            return layout.product(one, other);
        }
    }
    if std::ptr::eq(one, other) { one.sqr().into() } else { one * other }
}

/// A transform of 2^`levels` numbers, on digits of so many `bits`.
#[derive(Debug, Clone, Copy)]
struct Layout {
    levels: usize,
    bits: usize,
}

impl Layout {
    /// The longest digits whose product is sure to round right.
    ///
    /// By Percival's bound, each digit of x·y is off by less than ‖x‖·‖y‖·((1 + ε)^(3L)·
    /// (1 + √5·ε)^(3L+1)·(1 + β)^(3L) − 1), for L levels, ε = 2^−53 and roots good to β ≤ 4ε. That
    /// is below ‖x‖·‖y‖·(22L + 3)·ε. With 2N + 1 digits in all, each at most 2^(bits−1) in size,
    /// ‖x‖·‖y‖ ≤ (N + 1)·2^(2·bits−2). The error must stay below 1/2.
    fn widest(levels: usize) -> Self {
        let growth = ((1u64 << levels) + 1) * (22 * levels as u64 + 3);
        Self { levels, bits: (53 - growth.ilog2() as usize) / 2 }
    }

    /// The smallest layout for factors with `total` bits between them.
    fn for_bits(total: usize) -> Self {
        let mut layout = Self::widest(2);
        // Each factor may end in a part of a digit, and a carry.
        while total / layout.bits + 4 > 2 * layout.length() {
            layout = Self::widest(layout.levels + 1);
        }
        layout
    }

    fn length(self) -> usize {
        1 << self.levels
    }

    fn product(self, one: &IBig, other: &IBig) -> IBig {
        ROOTS.with_borrow_mut(|roots| {
            roots.reach(self.length());
            let transform = |number| {
                let mut numbers = self.cut(number);
                roots.split(&mut numbers);
                numbers
            };
            let mut numbers = transform(one);
            if std::ptr::eq(one, other) {
                numbers.iter_mut().for_each(|x| *x = *x * *x);
            } else {
                numbers.iter_mut().zip(transform(other)).for_each(|(x, y)| *x = *x * y);
            }
            roots.join(&mut numbers);
            IBig::from_parts(one.sign() * other.sign(), self.assemble(&numbers))
        })
    }

    /// The digits of |`number`|, from −2^(bits−1) up: half the size makes a quarter of the error.
    fn cut(self, number: &IBig) -> Vec<Complex> {
        let magnitude = UBig::from_words(number.as_sign_words().1);
        let count = magnitude.bit_len().div_ceil(self.bits) + 1;
        let mut bytes = magnitude.to_le_bytes().into_vec();
        bytes.extend([0; 12]);
        let (mask, mut place, mut carry) = ((1 << self.bits) - 1, 0, 0);
        let mut next_digit = || {
            let window =
                bytes[place / 8..].first_chunk().map_or(0, |four| i32::from_le_bytes(*four));
            let digit = (window >> (place % 8) & mask) + carry;
            (place, carry) = (place + self.bits, (digit + mask / 2) >> self.bits);
            f64::from(digit - (carry << self.bits))
        };
        let mut numbers = vec![Complex::default(); self.length()];
        for number in &mut numbers[..count.min(self.length())] {
            number.real = next_digit();
        }
        for number in &mut numbers[..count.saturating_sub(self.length())] {
            number.imaginary = next_digit();
        }
        numbers
    }

    /// Rounds the digits of a product, and carries.
    fn assemble(self, numbers: &[Complex]) -> UBig {
        let (scale, mask) = (1.0 / self.length() as f64, (1 << self.bits) - 1);
        let mut bytes = vec![0; self.length() * self.bits / 4 + 8];
        let (mut place, mut carry, mut pending) = (0, 0i64, 0);
        for is_upper_half in [false, true] {
            for number in numbers {
                let digit = scale * if is_upper_half { number.imaginary } else { number.real };
                carry += (digit + ROUNDER).to_bits() as i64 - ROUNDER.to_bits() as i64;
                // `pending` holds the bits of the byte that is not yet full.
                pending |= (carry as u32 & mask) << (place % 8);
                bytes[place / 8..][..4].copy_from_slice(&pending.to_le_bytes());
                pending >>= (place % 8 + self.bits) / 8 * 8;
                place += self.bits;
                carry >>= self.bits;
            }
        }
        UBig::from_le_bytes(&bytes)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sample::Random;

    #[test]
    fn every_layout_agrees_with_integer_multiplication_when_full() {
        let mut random = Random::new(1);
        for layout in (2..=15).map(Layout::widest) {
            let total = (2 * layout.length() - 4) * layout.bits;
            assert_eq!(Layout::for_bits(total).levels, layout.levels);
            for short in [total / 2, total / 5] {
                let mut factors = |bits: usize| {
                    let ones = (UBig::ONE << bits) - 1u8;
                    // Every digit as large as it can be, which is the worst case of the bound.
                    let extreme = (&ones / ((1u32 << layout.bits) - 1)) << (layout.bits - 1);
                    [random.below_big(&ones), extreme & &ones, ones].map(IBig::from)
                };
                for (one, other) in factors(short).into_iter().zip(factors(total - short)) {
                    assert_eq!(layout.product(&-&one, &other), -&one * &other, "{layout:?}");
                    assert_eq!(layout.product(&one, &one), &one * &one, "{layout:?}");
                }
            }
        }
    }
}
