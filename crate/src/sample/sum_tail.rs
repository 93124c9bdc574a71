//! How likely independent entries of one law are to add up to at least a given sum.

use std::f64::consts::{LN_10, SQRT_2, TAU};

use libm::{erfc, exp, log, log10, sinh};

/// Up to this many products the chance comes from convolution.
const MOST_PRODUCTS: f64 = 2e7;
/// Convolution gives the chance of falling short. Taking that from 1 loses a chance below this to
/// rounding.
const LEAST_CONVOLVED: f64 = 1e-9;

/// log₁₀ of that chance, for `entries` entries that are m with the probability `law[m]`. The last
/// of these is above 0, and `needed` is from 1 to the greatest sum.
pub(super) fn log10_of_reaching(law: &[f64], entries: u32, needed: u32) -> f64 {
    let count = f64::from(entries);
    if count * f64::from(needed) * law.len() as f64 <= MOST_PRODUCTS {
        let chance = 1.0 - falling_short(law, entries, needed as usize);
        if chance >= LEAST_CONVOLVED {
            return log10(chance);
        }
    }
    let (target, plain) = (f64::from(needed) - 0.5, Tilted::new(law, 0.0));
    let deviations = (target - count * plain.mean) / (count * plain.variance).sqrt();
    log10_of_normal_tail(if deviations < 1.0 { deviations } else { saddle(law, count, target) })
}

fn falling_short(law: &[f64], entries: u32, needed: usize) -> f64 {
    let mut short = vec![0.0; needed];
    short[0] = 1.0;
    for _ in 0..entries {
        for sum in (0..needed).rev() {
            short[sum] = law.iter().zip(short[..=sum].iter().rev()).map(|(p, q)| p * q).sum();
        }
    }
    short.iter().sum()
}

/// The law with the chance of each m multiplied by e^(tilt·m), and scaled back to 1.
pub(super) struct Tilted {
    ln_total: f64,
    pub mean: f64,
    variance: f64,
}

impl Tilted {
    pub fn new(law: &[f64], tilt: f64) -> Self {
        let top = (law.len() - 1) as f64;
        let [mut total, mut first, mut second] = [0.0; 3];
        for (below_top, chance) in (0..).map(f64::from).zip(law.iter().rev()) {
            let weight = chance * exp(-tilt * below_top);
            total += weight;
            first += weight * below_top;
            second += weight * below_top * below_top;
        }
        let gap = first / total;
        let variance = (second / total - gap * gap).max(0.0);
        Self { ln_total: log(total) + tilt * top, mean: top - gap, variance }
    }
}

/// Far above the mean the normal law is off by many powers of ten. The saddle-point method gives
/// the number of deviations at which it has the right tail (Barndorff-Nielsen's r*).
fn saddle(law: &[f64], count: f64, target: f64) -> f64 {
    let (mut low, mut tilt) = (0.0, 64.0);
    for _ in 0..50 {
        let middle = (low + tilt) / 2.0;
        if count * Tilted::new(law, middle).mean < target { low = middle } else { tilt = middle }
    }
    let tilted = Tilted::new(law, tilt);
    let root = (2.0 * (tilt * target - count * tilted.ln_total)).sqrt();
    root + log(2.0 * sinh(tilt / 2.0) * (count * tilted.variance).sqrt() / root) / root
}

fn log10_of_normal_tail(deviations: f64) -> f64 {
    if deviations < 30.0 {
        log10(erfc(deviations / SQRT_2) / 2.0)
    } else {
        -deviations * deviations / 2.0 / LN_10 - log10(deviations * TAU.sqrt())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::composition::Tuples;

    #[test]
    fn sums_of_dice_have_their_exact_chances_however_small() {
        let cases = [(10, 40), (30, 149), (30, 150), (1000, 4990), (1000, 4500), (1000, 4000)];
        for (dice, needed) in cases {
            // Turned over, the dice add up to at most 5·dice − needed.
            let ways = |sum| Tuples::new(sum, dice, 0, 5).unwrap().count();
            let ways = (0..=5 * dice - needed).rev().take(20).map(ways).sum();
            let exact = crate::big::log10(&ways) - f64::from(dice) * log10(6.0);
            let found = log10_of_reaching(&[1.0 / 6.0; 6], dice, needed);
            assert!((found - exact).abs() < 0.05, "{dice}, {needed}: {found} is not {exact}");
        }
    }
}
