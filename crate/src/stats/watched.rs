//! A test that holds however often one looks, after Lindon and Malek (2022).
//!
//! A gambler starts with 1 and stakes everything on each draw, at the odds of a fair source. She
//! spreads her stake over the cells in proportion to their counts so far, after giving each cell a
//! head start that matches its fair share. Against a fair source her fortune stays 1 on average, so
//! it ever reaches F with a chance of at most 1/F (Ville's inequality). Against a biased source it
//! grows exponentially. The same holds for the mean fortune of several gamblers.

use super::assessment::{Grouped, SUSPICIOUS};
use super::{draws, total_variation};

/// The gamblers' head starts, in draws a cell. Small ones catch a strong bias soon, and large ones
/// catch a slight bias at all.
pub(super) const HEAD_STARTS: [f64; 8] = [0.5, 2.0, 8.0, 32.0, 256.0, 2048.0, 16_384.0, 262_144.0];
/// A smaller share may be a rounded 0. Raising it pays the gambler less, which is safe.
const LEAST_SHARE: f64 = 1e-15;
/// The bound on a bias is tightest around ten times so many draws.
const BOUND_TUNING: f64 = 100.0;

fn ln_fortune(Grouped { counts, fair }: Grouped, head_start: f64) -> f64 {
    let start = head_start * counts.len() as f64;
    let winnings = |(&count, &share): (&u64, &f64)| {
        let (count, share) = (count as f64, share.max(LEAST_SHARE));
        libm::lgamma(start * share + count) - libm::lgamma(start * share) - count * libm::log(share)
    };
    let won: f64 = counts.iter().zip(fair).filter(|(count, _)| **count > 0).map(winnings).sum();
    won + libm::lgamma(start) - libm::lgamma(start + draws(counts))
}

/// The logarithm of the mean of numbers that are given by their logarithms.
fn ln_mean(logarithms: &[f64]) -> f64 {
    let largest = logarithms.iter().copied().fold(f64::MIN, f64::max);
    let sum: f64 = logarithms.iter().map(|logarithm| libm::exp(logarithm - largest)).sum();
    largest + libm::log(sum / logarithms.len() as f64)
}

/// A bound on the chance that a fair source ever gives evidence this strong, and the place of the
/// grouping that gave the most.
pub(super) fn tail(groupings: &[Grouped]) -> (f64, usize) {
    let mean_fortune = |&grouped| ln_mean(&HEAD_STARTS.map(|start| ln_fortune(grouped, start)));
    let fortunes: Vec<_> = groupings.iter().map(mean_fortune).collect();
    let richest = (0..fortunes.len())
        .fold(0, |best, place| if fortunes[place] > fortunes[best] { place } else { best });
    (libm::exp(-ln_mean(&fortunes)).min(1.0), richest)
}

/// A bound on the total variation between the source's law and the fair one, over these cells. In
/// at least 19 runs of 20 it is true at every look.
///
/// That distance is the excess chance of one fixed set of cells: those that the source favours.
/// The set's frequency exceeds its fair share by at most the distance that the counts show. And the
/// frequency of one fixed set stays near its chance, within Robbins's normal-mixture boundary for a
/// sum of steps that each lie in a range of 1.
pub(super) fn largest_bias(Grouped { counts, fair }: Grouped) -> f64 {
    if counts.len() == 1 {
        return 0.0;
    }
    let draws = draws(counts);
    let seen = total_variation(counts.iter().map(|&count| count as f64 / draws), fair);
    let variance = (draws + BOUND_TUNING) / 4.0;
    let odds = (1.0 + draws / BOUND_TUNING) / (SUSPICIOUS * SUSPICIOUS);
    (seen + (variance * libm::log(odds)).sqrt() / draws).min(1.0)
}
