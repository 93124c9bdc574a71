//! Why a product of factors was refused.

use serde::Serialize;

/// Why a product of factors was refused. Factors are counted from 1.
#[derive(Debug, Clone, PartialEq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "code", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[allow(missing_docs, reason = "each message documents its variant")]
#[non_exhaustive]
pub enum SeriesError {
    #[error("Factor {factor} has the value 0, but a part is at least 1.")]
    WorthlessFactor { factor: u32 },
    #[error("Factor {factor} has no exponents. Give it at least one; 0 stands for the term 1.")]
    EmptyFactor { factor: u32 },
    #[error("Factor {factor} has the exponent {exponent} twice. Give each exponent once.")]
    RepeatedExponent { factor: u32, exponent: u32 },
}
