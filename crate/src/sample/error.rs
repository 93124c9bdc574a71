//! Why a sampler cannot make the draws asked for.

use serde::Serialize;

/// Why a sampler cannot make the draws asked for.
#[derive(Debug, Clone, PartialEq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "code", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[allow(missing_docs, reason = "each message documents its variant")]
#[non_exhaustive]
pub enum SampleError {
    #[error("The system has no random seed to give. Pass a seed.")]
    NoFreshSeed,
}
