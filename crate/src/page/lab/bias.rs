//! How far a sampler is from fair: the total variation between its exact law and the uniform one,
//! over whole outcomes. No draw enters it.

use crate::sample::{Spec, law};
use crate::{Result, stats};

/// Takes the chance of every outcome.
pub(super) fn bias_of(chances: &[f64]) -> f64 {
    let uniform = vec![1.0 / chances.len() as f64; chances.len()];
    let bias = stats::total_variation(chances.iter().copied(), &uniform);
    // Rounding leaves a trace where there is no bias.
    if bias < 1e-12 { 0.0 } else { bias }
}

/// Also for sets that are too large for the lab's table, as far as the law can be had.
pub(crate) fn bias(spec: &Spec) -> Result<f64> {
    let chances: Vec<_> = law(spec)?
        .into_iter()
        .map(|row| {
            dashu_ratio::Relaxed::from_parts(row.numerator, row.denominator).to_f64().value()
        })
        .collect();
    Ok(bias_of(&chances))
}
