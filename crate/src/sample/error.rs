//! Why a sampler cannot make the draws asked for.

use serde::Serialize;

use super::SamplerId;
use crate::limits::with_commas;

/// Why a sampler cannot make the draws asked for.
#[derive(Debug, Clone, PartialEq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "code", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[allow(missing_docs, reason = "each message documents its variant")]
#[non_exhaustive]
pub enum SampleError {
    #[error("The system has no random seed to give. Pass a seed.")]
    NoFreshSeed,
    #[error("The sampler {} cannot honour rules; unrank and reject honour any.", sampler.id())]
    TakesNoRules { sampler: SamplerId },
    #[error("The sampler boltzmann honours no rule but length; unrank and reject honour any.")]
    TakesOnlyLength,
    #[error(
        "The set of tuples is empty: {length} entries {} cannot add up to {n}.",
        if *too_small { format!("of at most {bound}") } else { format!("of at least {bound}") }
    )]
    NoTuples { n: u32, length: u32, bound: u32, too_small: bool },
    #[error(
        "This run is hopeless: one draw is expected to take about {} attempts, and {} asked for. \
         Choose a sampler that does not start over.",
        rounded(*attempts_log10),
        if *draws == 1 { "1 draw is".into() } else { with_commas(draws) + " draws are" }
    )]
    Hopeless { attempts_log10: f64, draws: u64 },
    #[error("The sampler {} draws another kind of outcome.", sampler.id())]
    OtherOutcomes { sampler: SamplerId },
    #[error("χ² needs x ≥ 0 and at least 1 degree of freedom.")]
    ChiSquareDomain,
    #[error("There is nothing to judge: give a count for each outcome, at least one above 0.")]
    NoCounts,
    #[error(
        "Each grouping needs the same number of draws, and for each count a chance. The chances \
         must add up to 1."
    )]
    UnfitGroupings,
}

fn rounded(log10: f64) -> String {
    if log10 < 9.0 {
        with_commas(libm::exp10(log10).round())
    } else {
        format!("{:.1} × 10^{}", libm::exp10(log10.fract()), log10.floor())
    }
}
