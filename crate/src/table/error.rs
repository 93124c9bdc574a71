//! Why no counts could be read from a file.

use serde::Serialize;

/// Why no counts could be read from a file.
#[derive(Debug, Clone, PartialEq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "code", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[allow(missing_docs, reason = "each message documents its variant")]
#[non_exhaustive]
pub enum TableError {}
