//! Why a map cannot be applied.

use serde::Serialize;

/// Why a map cannot be applied.
#[derive(Debug, Clone, PartialEq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "code", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[allow(missing_docs, reason = "each message documents its variant")]
#[non_exhaustive]
pub enum BijectionError {}
