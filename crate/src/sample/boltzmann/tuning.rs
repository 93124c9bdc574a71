//! Choosing x = e^−decay, and how often an attempt then succeeds. Neither affects the law.

use std::f64::consts::TAU;

use libm::{exp, expm1};

/// e^−45 is lost in any sum of floats that holds a 1.
const NEGLIGIBLE: f64 = 45.0;
/// Up to this sum the acceptance rate comes from the coin table, beyond it from the normal law.
const LARGEST_TABLE: u32 = 300;

/// The parts from 1 up that matter to a sum, each with the mean of its copies.
fn mean_copies(decay: f64, largest: u32) -> impl Iterator<Item = (f64, f64)> {
    let parts = (1..=largest).map(f64::from).take_while(move |part| part * decay < NEGLIGIBLE);
    parts.map(move |part| (part, 1.0 / expm1(part * decay)))
}

/// The decay at which parts up to `largest` add up to `target` on average.
pub(super) fn tune(target: u32, largest: u32) -> f64 {
    let (mut low, mut high) = (0.5 / f64::from(target + 1), NEGLIGIBLE);
    for _ in 0..24 {
        let middle = (low * high).sqrt();
        let mean: f64 = mean_copies(middle, largest).map(|(part, copies)| part * copies).sum();
        if mean > target.into() { low = middle } else { high = middle }
    }
    high
}

/// P(Σ i·Zᵢ = `target`)/(1 − x).
pub(super) fn success_rate(target: u32, largest: u32, decay: f64) -> f64 {
    let hit = if target <= LARGEST_TABLE {
        let mut law = vec![0.0; target as usize + 1];
        law[0] = 1.0;
        for part in 1..=largest.max(1) as usize {
            let more = exp(-decay * part as f64);
            (part..law.len()).for_each(|sum| law[sum] += more * law[sum - part]);
            law.iter_mut().for_each(|probability| *probability *= 1.0 - more);
        }
        law[target as usize]
    } else {
        let variance = |(part, mean): (f64, f64)| part * part * mean * (1.0 + mean);
        1.0 / (TAU * mean_copies(decay, largest).map(variance).sum::<f64>()).sqrt()
    };
    hit / -expm1(-decay)
}
