//! Results and errors on their way out to JavaScript.

use dashu_int::UBig;
use js_sys::Reflect;
use serde::{Serialize, Serializer};
use wasm_bindgen::JsValue;

use super::tape::plain;
use crate::Error;

/// A `bigint` that is a whole argument or a whole answer.
pub(super) struct Whole(pub UBig);

impl Serialize for Whole {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        crate::big::serialize(&self.0, serializer)
    }
}

/// Runs a call. A refusal is thrown as an `Error` in English, with its data under `problem`.
pub(super) fn answer<T: Serialize>(
    call: impl FnOnce() -> crate::Result<T>,
) -> Result<JsValue, JsValue> {
    call().map(|value| plain(&value)).map_err(thrown)
}

#[inline(never)]
fn thrown(error: Error) -> JsValue {
    let thrown = js_sys::Error::new(&error.to_string());
    match Reflect::set(&thrown, &"problem".into(), &plain(&error)) {
        Ok(_) => thrown.into(),
        Err(failure) => failure,
    }
}
