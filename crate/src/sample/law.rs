//! The exact probability of every outcome.

use dashu_int::{IBig, UBig};
use serde::Serialize;

use super::Spec;
use super::outcomes::Outcomes;
use crate::Result;

/// One outcome and its probability, in lowest terms.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct LawRow {
    /// The parts of a partition, or the entries of a tuple.
    pub outcome: Vec<u32>,
    /// The number above the bar.
    #[serde(with = "crate::big")]
    pub numerator: IBig,
    /// The number below the bar.
    #[serde(with = "crate::big")]
    pub denominator: UBig,
}

/// The sampler's law, in lexicographic order. No sampler draws from it: each runs its algorithm.
///
/// # Errors
///
/// As [`Sampler::new`](super::Sampler::new), and if the outcomes or their parts are past a
/// [limit](crate::limits::sample).
pub fn law(spec: &Spec) -> Result<Vec<LawRow>> {
    let outcomes = Outcomes::of(spec)?.list()?;
    let probabilities = spec.algorithm(&mut |_| {})?.law(&outcomes)?;
    let rows = outcomes.into_iter().zip(probabilities).map(|(outcome, probability)| {
        let (numerator, denominator) = probability.into_parts();
        LawRow { outcome, numerator, denominator }
    });
    Ok(rows.collect())
}
