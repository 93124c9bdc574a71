//! Why rules, or a partition or index under them, were refused.

use serde::Serialize;

/// Why rules, or a partition or index under them, were refused.
#[derive(Debug, Clone, PartialEq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "code", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[allow(missing_docs, reason = "each message documents its variant")]
#[non_exhaustive]
pub enum RulesError {}
