//! Everything that is read off one diagram, gathered for display.

use dashu_int::UBig;
use serde::Serialize;

use crate::partition::{Cell, Partition};

/// The facts about one partition.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[allow(missing_docs, reason = "each field is the method of `Partition` with its name")]
pub struct Description {
    pub size: u32,
    pub multiplicities: Vec<(u32, u32)>,
    pub durfee_size: u32,
    pub dyson_rank: i32,
    pub frobenius: Vec<(u32, u32)>,
    pub is_self_conjugate: bool,
    pub has_odd_parts: bool,
    pub has_distinct_parts: bool,
    pub free_corners: Vec<Cell>,
    pub removable_corners: Vec<Cell>,
    /// Absent past the limit on hook lengths.
    pub hook_lengths: Option<Vec<Vec<u32>>>,
    /// Absent past the limit on hook lengths.
    #[serde(with = "crate::big")]
    pub path_count: Option<UBig>,
}

#[doc(hidden)]
impl Partition {
    /// All the facts at once.
    pub fn describe(&self) -> Description {
        Description {
            size: self.size(),
            multiplicities: self.multiplicities().collect(),
            durfee_size: self.durfee_size(),
            dyson_rank: self.dyson_rank(),
            frobenius: self.frobenius(),
            is_self_conjugate: self.is_self_conjugate(),
            has_odd_parts: self.has_odd_parts(),
            has_distinct_parts: self.has_distinct_parts(),
            free_corners: self.free_corners().collect(),
            removable_corners: self.removable_corners().collect(),
            hook_lengths: self.hook_lengths().ok(),
            path_count: self.path_count().ok(),
        }
    }
}
