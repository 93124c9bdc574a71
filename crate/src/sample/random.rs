//! The one source of randomness: xoshiro256++, seeded through SplitMix64.
//!
//! Words become choices here rather than in `rand`'s distributions, which may change between
//! versions. A seed must give the same draws next year, natively and in wasm.

use dashu_base::BitTest;
use dashu_int::UBig;
use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

use super::SampleError;
use crate::{Result, limits};

/// A seeded, portable stream of random choices. It is no source of secrets.
///
/// ```
/// # use partition_explorer::sample::Random;
/// assert_eq!(Random::new(1).below(1000), Random::new(1).below(1000));
/// ```
#[derive(Debug, Clone)]
pub struct Random<G = Xoshiro256PlusPlus>(G);

impl Random {
    /// The stream that belongs to `seed`.
    pub fn new(seed: u64) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    /// A seed from the operating system, below 2^53 so that JavaScript can hold it.
    ///
    /// # Errors
    ///
    /// If the system has none to give.
    pub fn fresh_seed() -> Result<u64> {
        let word = getrandom::u64().map_err(|_| SampleError::NoFreshSeed)?;
        Ok(word & limits::partition::NUMBER.max)
    }
}

impl<G: Rng> Random<G> {
    /// The same choices, made from the words of another generator.
    pub(super) fn from_generator(generator: G) -> Self {
        Self(generator)
    }

    /// 64 fair coins.
    #[inline]
    pub(crate) fn word(&mut self) -> u64 {
        self.0.next_u64()
    }

    /// A whole number in `0..bound`, each exactly as likely. A bound of 0 gives 0.
    #[inline]
    pub fn below(&mut self, bound: u64) -> u64 {
        match u32::try_from(bound) {
            Ok(bound) => self.below_u32(bound).into(),
            Err(_) => loop {
                let candidate = self.word() >> (bound - 1).leading_zeros();
                if candidate < bound {
                    return candidate;
                }
            },
        }
    }

    /// Lemire's method, on 32 bits because wasm has no 128-bit product. Each result owns an
    /// interval of 2^32 products; without its first 2^32 mod `bound` places, each such interval
    /// holds equally many multiples of `bound`.
    #[inline]
    pub(crate) fn below_u32(&mut self, bound: u32) -> u32 {
        loop {
            let product = (self.word() >> 32) * u64::from(bound);
            let place = product as u32;
            if place >= bound || place >= bound.wrapping_neg() % bound {
                return (product >> 32) as u32;
            }
        }
    }

    /// As [`Random::below`], for a bound of any size.
    pub fn below_big(&mut self, bound: &UBig) -> UBig {
        if let Ok(bound) = u64::try_from(bound) {
            return self.below(bound).into();
        }
        // Bytes, not dashu's words, whose width depends on the platform.
        let bits = bound.bit_len();
        let mut bytes = vec![0; bits.div_ceil(64) * 8];
        loop {
            for chunk in bytes.chunks_exact_mut(8) {
                chunk.copy_from_slice(&self.word().to_le_bytes());
            }
            let mut candidate = UBig::from_le_bytes(&bytes);
            candidate.clear_high_bits(bits);
            if candidate < *bound {
                return candidate;
            }
        }
    }

    /// A multiple of 2^−53 in [0, 1), each as likely.
    #[inline]
    pub fn unit(&mut self) -> f64 {
        (self.word() >> 11) as i64 as f64 / (1u64 << 53) as f64
    }
}
