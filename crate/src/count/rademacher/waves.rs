//! The sum of cosines in Rademacher's k-th term, as a product with one wave for each prime of 12k.
//!
//! The sum is S = Σ (−1)^l·cos((6l + 1)π/(6k)) over 0 ≤ l < 2k with (3l² + l)/2 ≡ −n (mod k). Put
//! m = ±(6l + 1) and v = 1 − 24n. Then 2S = Σ χ(m)·exp(2πi·m/(12k)) over the m modulo 12k with
//! m² ≡ v (mod 24k), where χ is the product of the real characters modulo 4 and 3. The Chinese
//! remainder theorem splits this into one sum for each prime power q of 12k. With u the inverse of
//! 12k/q modulo q, and ±r the square roots of v, that sum is
//!
//! - 2i·sin(2π·ru/q) for a power of 2 or 3, taking r ≡ 1 modulo 4 or 3;
//! - 2·cos(2π·ru/q) for a power of another prime that does not divide v, or 0 with no root;
//! - 1 for a prime that divides v, and 0 for a higher power of it.
//!
//! So S is −1/2 times a product of doubled sines and cosines, and most S are 0.

use std::f64::consts::TAU;

use rustc_hash::FxHashMap;

/// The sine or cosine of 2π·`turns`/`period`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Wave {
    pub turns: u32,
    pub period: u32,
    pub sine: bool,
}

impl Wave {
    pub fn value(self) -> f64 {
        let angle = TAU * f64::from(self.turns) / f64::from(self.period);
        if self.sine { libm::sin(angle) } else { libm::cos(angle) }
    }
}

/// Factorises the sums for one n.
pub(super) struct Waves {
    /// 1 − 24n
    square: i64,
    /// Its square root for each prime power met so far.
    roots: FxHashMap<u32, Option<u32>>,
}

impl Waves {
    pub fn new(n: u32) -> Self {
        Self { square: 1 - 24 * i64::from(n), roots: FxHashMap::default() }
    }

    /// The waves of term `k`, or `None` if the term is 0.
    pub fn of_term(&mut self, k: u32) -> Option<Vec<Wave>> {
        let mut waves = Vec::new();
        for (prime, period) in prime_powers(12 * k) {
            if self.square % i64::from(prime) == 0 {
                if period > prime {
                    return None;
                }
                continue;
            }
            let square = self.square;
            let root = (*self.roots.entry(period).or_insert_with(|| root(square, prime, period)))?;
            let turns = u64::from(root) * inverse(12 * k / period, period) % u64::from(period);
            waves.push(Wave { turns: turns as u32, period, sine: prime <= 3 });
        }
        Some(waves)
    }
}

/// Each prime of `number`, with its highest power that divides `number`.
fn prime_powers(mut number: u32) -> impl Iterator<Item = (u32, u32)> {
    let mut prime = 2;
    std::iter::from_fn(move || {
        if number == 1 {
            return None;
        }
        while !number.is_multiple_of(prime) {
            prime = if prime * prime > number { number } else { (prime + 1) | 1 };
        }
        let mut power = 1;
        while number.is_multiple_of(prime) {
            (number, power) = (number / prime, power * prime);
        }
        Some((prime, power))
    })
}

/// The square root r described above, by search: it is needed once for each prime power.
fn root(square: i64, prime: u32, period: u32) -> Option<u32> {
    let modulus = if prime == 2 { 2 * period } else { period };
    // What r² lacks of the square; from one r to the next, r² grows by 2r − 1.
    let mut lack = square.rem_euclid(modulus.into()) as u32;
    let root = (1..=period / 2).find(|r| {
        let growth = 2 * r - 1;
        lack = if lack < growth { lack + modulus - growth } else { lack - growth };
        lack == 0
    })?;
    let negate = (prime == 2 && root % 4 != 1) || (prime == 3 && root % 3 != 1);
    Some(if negate { period - root } else { root })
}

/// The inverse of `number` modulo `modulus`, which is coprime to it, by Euclid's algorithm.
fn inverse(number: u32, modulus: u32) -> u64 {
    let (mut earlier, mut later) = ((i64::from(modulus), 0), (i64::from(number % modulus), 1));
    while later.0 > 1 {
        let quotient = earlier.0 / later.0;
        (earlier, later) =
            (later, (earlier.0 - quotient * later.0, earlier.1 - quotient * later.1));
    }
    later.1.rem_euclid(modulus.into()) as u64
}
