//! Results and errors on their way out to JavaScript.

use dashu_base::{Sign, UnsignedAbs};
use dashu_int::{IBig, UBig};
use js_sys::{BigInt, Reflect};
use serde::{Serialize, Serializer};
use wasm_bindgen::JsValue;

use crate::Error;

/// A `bigint` that is a whole argument or a whole answer.
pub(super) struct Whole(pub UBig);

impl Serialize for Whole {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        crate::big::serialize(&self.0, serializer)
    }
}

/// Serde has no integers of any length, so the `bigint` is made here and passed through as it is.
pub(crate) fn serialize_bigint<S: Serializer>(
    number: &IBig,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let too_long = || serde::ser::Error::custom("the number is too long for a bigint");
    serde_wasm_bindgen::preserve::serialize(&bigint(number).ok_or_else(too_long)?, serializer)
}

fn bigint(number: &IBig) -> Option<BigInt> {
    if let Ok(small) = i64::try_from(number) {
        return Some(small.into());
    }
    // Hexadecimal converts in linear time on both sides.
    let magnitude = BigInt::new(&format!("{:#x}", number.unsigned_abs()).into()).ok()?;
    Some(if number.sign() == Sign::Negative { -magnitude } else { magnitude })
}

/// Runs a call. A refusal is thrown as an `Error` in English, with its data under `problem`.
pub(super) fn answer<T: Serialize>(
    call: impl FnOnce() -> crate::Result<T>,
) -> Result<JsValue, JsValue> {
    call().map_err(thrown).and_then(|value| plain(&value))
}

/// `value` in the shape that JSON would have: plain objects and arrays, and `null` for `None`.
fn plain(value: &impl Serialize) -> Result<JsValue, JsValue> {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

fn thrown(error: Error) -> JsValue {
    let thrown = js_sys::Error::new(&error.to_string());
    match plain(&error).and_then(|problem| Reflect::set(&thrown, &"problem".into(), &problem)) {
        Ok(_) => thrown.into(),
        Err(failure) => failure,
    }
}
