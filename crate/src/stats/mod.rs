//! Judging observed counts. [`assess`] says whether their source is fair, in a way that holds for
//! a handful of draws and for a table that is watched. [`judge`] makes one χ² test against any law.

mod assessment;
mod blind_spot;
mod chi_square;
mod judgement;
mod pairs;
#[cfg(test)]
mod tests;
mod watched;

use std::f64::consts::TAU;

pub use assessment::{Assessment, Evidence, Finding, Grouped, assess, matching_pairs};
pub use blind_spot::BlindSpot;
pub use chi_square::{ChiSquare, chi_square_tail};
pub use judgement::{Judgement, Verdict, judge};
pub use pairs::TailMethod;

/// In floats, because the sum may outgrow a `u64`.
fn draws(counts: &[u64]) -> f64 {
    counts.iter().map(|&count| count as f64).sum()
}

/// Like `zip`, but the shorter side goes on with zeros.
fn paired(one: impl IntoIterator<Item = f64>, other: &[f64]) -> impl Iterator<Item = (f64, f64)> {
    let (mut one, mut other) = (one.into_iter().fuse(), other.iter().copied());
    std::iter::from_fn(move || match (one.next(), other.next()) {
        (None, None) => None,
        (a, b) => Some((a.unwrap_or(0.0), b.unwrap_or(0.0))),
    })
}

/// Half the sum of the differences: the share of one law that must move to make the other. The
/// shorter law is filled up with zeros.
pub fn total_variation(one: impl IntoIterator<Item = f64>, other: &[f64]) -> f64 {
    paired(one, other).map(|(a, b)| (a - b).abs()).sum::<f64>() / 2.0
}

/// The mean total variation between a law and the frequencies of `draws` draws from it; 0
/// without draws.
pub fn chance_variation(probabilities: &[f64], draws: u64) -> f64 {
    if draws == 0 {
        return 0.0;
    }
    let draws = draws as f64;
    // De Moivre: a binomial count is on average 2m·(1 − p)·P(count = m) from its mean, where m is
    // the first whole number above the mean. Stirling's form of it takes over before ln Γ blurs.
    let half_deviation = |&p: &f64| {
        let m = (draws * p).floor() + 1.0;
        if p <= 0.0 || p >= 1.0 {
            0.0
        } else if m > 1e4 {
            (draws * p * (1.0 - p) / TAU).sqrt()
        } else {
            let ways = libm::lgamma(draws + 1.0) - libm::lgamma(m) - libm::lgamma(draws - m + 1.0);
            libm::exp(ways + m * libm::log(p) + (draws - m + 1.0) * libm::log1p(-p))
        }
    };
    probabilities.iter().map(half_deviation).sum::<f64>() / draws
}
