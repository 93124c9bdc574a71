//! The terms of Rademacher's series, each to just the precision that it needs.
//!
//! With C = (π/6)·√(24n − 1) and x = C/k, term k is 4·S·(cosh x − (sinh x)/x)/(24n − 1), where S
//! is the sum that [`waves`](super::waves) factorises.

use std::f64::consts::{LOG2_E, PI};

use libm::log2;
use rustc_hash::FxHashMap;

use super::ball::Ball;
use super::functions::{exp_of_minus, pi_times_root};
use super::roots::{inverse_root, root_of_unity, square_root};
use super::waves::{Wave, Waves};

/// Bits for the rounding errors of the few operations in one term.
const SPARE_BITS: usize = 10;

/// The terms for one n. They are cheapest when asked for in order.
pub(crate) struct Terms {
    /// 24n − 1
    divisor: u64,
    /// Each term is wanted to this many binary places.
    places: usize,
    /// C, roughly.
    growth: f64,
    /// exp(C/k) for the terms so far.
    rising: FxHashMap<u32, Ball>,
    /// exp(−C/k) for some of them, starting with k = 1. Their roots give the later exp(C/k).
    falling: FxHashMap<u32, Ball>,
    /// 1/C
    reciprocal: Ball,
    waves: Waves,
    /// Waves already worked out, with their precision in bits.
    known: FxHashMap<Wave, (usize, Ball)>,
}

impl Terms {
    pub fn new(n: u32, places: usize, progress: &mut dyn FnMut(f64)) -> Self {
        let divisor = 24 * u64::from(n) - 1;
        let growth = PI * (divisor as f64).sqrt() / 6.0;
        // The exponential turns C's absolute error into a relative one, and C is below 2^18.
        let bits = (growth * LOG2_E) as usize + places + 2 * SPARE_BITS + 18;
        let constant = pi_times_root(divisor, bits).over_whole(6);
        Self {
            divisor,
            places,
            growth,
            rising: FxHashMap::default(),
            falling: FxHashMap::from_iter([(1, exp_of_minus(&constant, bits - 18, progress))]),
            reciprocal: inverse_root(&constant, 1, bits),
            waves: Waves::new(n),
            known: FxHashMap::default(),
        }
    }

    /// Term `k`, or `None` if it is 0.
    pub fn term(&mut self, k: u32) -> Option<Ball> {
        let waves = self.waves.of_term(k)?;
        let x = self.growth / f64::from(k);
        // |S| ≤ 2^(waves − 1), and both cosh x and (sinh x)/x lie below exp x. So the term is at
        // most 2^envelope.
        let envelope = (waves.len() + 1) as f64 + x * LOG2_E - log2(self.divisor as f64);
        // In units of 2^−53 of the envelope: x is off by a share of 5 units, which costs 5x in
        // each of cosh and sinh; those two add 10 of their own; each of at most 8 waves is off by
        // 21, its angle included; the other roundings add 20. That is below 16·(x + 20).
        let float_error = envelope + log2(x + 20.0) - 49.0;
        Some(if float_error <= -(self.places as f64) {
            Ball::from_float(self.in_floats(x, &waves)).widened(float_error)
        } else {
            let bits = (envelope + self.places as f64).max(0.0) as usize + SPARE_BITS;
            self.in_balls(k, &waves, bits)
        })
    }

    fn in_floats(&self, x: f64, waves: &[Wave]) -> f64 {
        let sum = waves.iter().fold(-0.5, |product, wave| product * 2.0 * wave.value());
        4.0 * sum * (libm::cosh(x) - libm::sinh(x) / x) / self.divisor as f64
    }

    /// Uses 2·(cosh x − (sinh x)/x) = (1 − 1/x)·exp(x) + (1 + 1/x)·exp(−x).
    fn in_balls(&mut self, k: u32, waves: &[Wave], bits: usize) -> Ball {
        let reciprocal = self.reciprocal.rounded(bits);
        let weight =
            |sign: i64| reciprocal.times_whole(sign * i64::from(k)).plus(&Ball::exact(1, 0));
        let rising = self.rise(k, bits);
        // exp(−x) lies 2x·log₂e bits below exp(x). Usually that is beyond the precision wanted, and
        // it only widens the error bound.
        let x = self.growth / f64::from(k);
        let visible = bits as f64 - 2.0 * x * LOG2_E;
        let falling = if visible < -2.0 {
            // Then x > 1, so (1 + 1/x)·exp(−x) is below 2·exp(−x). One bit more covers rounding.
            Ball::exact(0, 0).widened(2.0 - x * LOG2_E)
        } else {
            let short = visible.max(1.0) as usize + SPARE_BITS;
            inverse_root(&rising, 1, short).times(&weight(1).rounded(short), short)
        };
        let bracket = rising.times(&weight(-1), bits).plus(&falling).rounded(bits);
        let product = waves
            .iter()
            .fold(bracket, |product, &wave| product.times(&self.wave(wave, bits), bits).shifted(1));
        let units = -((self.places + SPARE_BITS) as isize);
        product.times_whole(-1).in_units(units).over_whole(self.divisor)
    }

    /// exp(C/`k`). A root costs a product for each bit of its degree, so it is taken from the
    /// nearest term that divides `k`.
    fn rise(&mut self, k: u32, bits: usize) -> Ball {
        let mut degrees = (2..=k.isqrt()).filter(|&degree| k.is_multiple_of(degree));
        let degree = degrees.find(|degree| self.rising.contains_key(&(k / degree))).unwrap_or(k);
        // The inverse is worked out once and kept. Later terms need fewer bits, so it serves them
        // too.
        let invert = || inverse_root(&self.rising[&(k / degree)], 1, bits + SPARE_BITS);
        let rising =
            inverse_root(self.falling.entry(k / degree).or_insert_with(invert), degree, bits);
        self.rising.insert(k, rising.clone());
        rising
    }

    fn wave(&mut self, wave: Wave, bits: usize) -> Ball {
        let sign = if 2 * wave.turns < wave.period { 1 } else { -1 };
        if wave.period == 4 {
            return Ball::exact(sign, 0);
        }
        // Mirror images share one entry.
        let turns = wave.turns.min(wave.period - wave.turns);
        let entry = self.known.entry(Wave { turns, ..wave }).or_insert((0, Ball::exact(0, 0)));
        if entry.0 < bits {
            let value = match wave.period {
                3 => square_root(3, bits).shifted(-1),
                8 => square_root(2, bits).shifted(-1),
                period if wave.sine => root_of_unity(turns, period, bits).imaginary_part(),
                period => root_of_unity(turns, period, bits).real_part(),
            };
            *entry = (bits, value);
        }
        entry.1.rounded(bits).times_whole(if wave.sine { sign } else { 1 })
    }
}
