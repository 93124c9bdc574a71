//! Many lists of parts at once. They cross as two typed arrays, which `lists.js` cuts up: setting
//! each part from wasm would make `list(48)` take four times as long.

use js_sys::Array;
use serde::{Serialize, Serializer};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(module = "/src/wasm/lists.js")]
extern "C" {
    #[wasm_bindgen(js_name = cutIntoLists)]
    fn cut_into_lists(parts: &[u32], lengths: &[u32]) -> Array;
}

/// Partitions or tuples, end to end. JavaScript gets an array of arrays.
#[derive(Default)]
pub(super) struct PartLists {
    parts: Vec<u32>,
    lengths: Vec<u32>,
}

impl PartLists {
    pub fn push(&mut self, parts: &[u32]) {
        self.parts.extend_from_slice(parts);
        self.lengths.push(parts.len() as u32);
    }
}

impl From<Vec<Vec<u32>>> for PartLists {
    fn from(lists: Vec<Vec<u32>>) -> Self {
        let lengths = lists.iter().map(|parts| parts.len() as u32).collect();
        Self { parts: lists.concat(), lengths }
    }
}

impl Serialize for PartLists {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let lists = cut_into_lists(&self.parts, &self.lengths);
        serde_wasm_bindgen::preserve::serialize(&lists, serializer)
    }
}
