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

pub(crate) fn serialize_bigint<S: Serializer>(
    number: &IBig,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let bigint = match i64::try_from(number) {
        Ok(small) => BigInt::from(small),
        Err(_) => {
            // Hexadecimal converts in linear time on both sides.
            let digits = format!("{:#x}", number.unsigned_abs());
            let magnitude = BigInt::new(&digits.into())
                .map_err(|_| serde::ser::Error::custom("the number is too long for a bigint"))?;
            if number.sign() == Sign::Negative { -magnitude } else { magnitude }
        }
    };
    serde_wasm_bindgen::preserve::serialize(&bigint, serializer)
}

/// Runs a call. A refusal is thrown as an `Error` in English, with its data under `problem`.
pub(super) fn answer<T: Serialize>(
    call: impl FnOnce() -> crate::Result<T>,
) -> Result<JsValue, JsValue> {
    call().map_err(thrown).and_then(|value| plain(&value))
}

fn plain(value: &impl Serialize) -> Result<JsValue, JsValue> {
    let serializer = serde_wasm_bindgen::Serializer::new()
        .serialize_missing_as_null(true)
        .serialize_maps_as_objects(true);
    Ok(value.serialize(&serializer)?)
}

fn thrown(error: Error) -> JsValue {
    let thrown = js_sys::Error::new(&error.to_string());
    match plain(&error).and_then(|problem| Reflect::set(&thrown, &"problem".into(), &problem)) {
        Ok(_) => thrown.into(),
        Err(failure) => failure,
    }
}
