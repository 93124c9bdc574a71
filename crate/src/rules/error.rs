//! Why rules, or a partition or index under them, were refused.

use dashu_int::UBig;
use serde::Serialize;

use super::Emptiness;
use crate::limits::with_commas;

/// Why rules, or a partition or index under them, were refused.
#[derive(Debug, Clone, PartialEq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "code", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[allow(missing_docs, reason = "each message documents its variant")]
#[non_exhaustive]
pub enum RulesError {
    #[error("The modulus must be at least 1.")]
    ZeroModulus,
    #[error("{residue} is not a remainder modulo {modulus}: remainders are below the modulus.")]
    ResidueTooLarge { residue: u32, modulus: u32 },
    #[error("0 cannot be a part: parts are at least 1.")]
    ZeroPart,
    #[error("This sum breaks the rule {rule}, so it has no index under these rules.")]
    BreaksRule { rule: &'static str },
    #[error("The index is out of range: indices run from 0 to {}.", with_commas(last))]
    IndexOutOfRange {
        #[serde(with = "crate::big")]
        last: UBig,
    },
    #[error("X is out of range: it runs from 1 to {}.", with_commas(count))]
    PlaceOutOfRange {
        #[serde(with = "crate::big")]
        count: UBig,
    },
    #[error("No partition obeys these rules. {reason}")]
    EmptyFamily { reason: Emptiness },
}
