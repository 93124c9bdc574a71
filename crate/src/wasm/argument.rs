//! Arguments on their way in. Each stays a JavaScript value until it has been checked, so that
//! NaN, fractions, negatives and huge numbers are refused by name instead of wrapping.

use dashu_int::UBig;
use js_sys::{Array, ArrayBuffer, BigInt, Object, Uint8Array};
use serde::de::DeserializeOwned;
use serde_json::Value;
use serde_path_to_error::Segment;
use wasm_bindgen::{JsCast, JsValue};

use super::answer::Whole;
use crate::input::InputError;
use crate::limits::partition::{ARGUMENT, INDEX_DIGITS, NUMBER, SIDE, TEXT};
use crate::{Error, Partition, Result};

/// Deeper than any argument's type, and shallow enough to stop a circular object.
const MAX_DEPTH: u32 = 8;
/// Room for the longest partition twice over.
const MAX_VALUES: u64 = 2 * SIDE.max;

pub(super) trait Argument: Sized {
    fn read(name: &str, value: &JsValue) -> Result<Self>;
}

pub(super) fn required<T: Argument>(name: &str, value: &JsValue) -> Result<T> {
    optional(name, value)?.ok_or_else(|| wrong(name, "it is missing"))
}

pub(super) fn optional<T: Argument>(name: &str, value: &JsValue) -> Result<Option<T>> {
    (!value.is_null_or_undefined()).then(|| T::read(name, value)).transpose()
}

fn wrong(name: &str, detail: impl ToString) -> Error {
    InputError::BadArgument { name: name.into(), detail: detail.to_string() }.into()
}

/// Read by way of JSON values, because `serde_wasm_bindgen` overlooks unknown keys. A `bigint`
/// inside an object arrives as a string of digits.
impl<T: DeserializeOwned> Argument for T {
    fn read(name: &str, value: &JsValue) -> Result<Self> {
        let json = Copier { name, values_left: MAX_VALUES }.copy(value, 0)?;
        serde_path_to_error::deserialize(&json).map_err(|error| diagnose(name, &json, &error))
    }
}

impl Argument for Partition {
    fn read(name: &str, value: &JsValue) -> Result<Self> {
        Partition::new(Vec::<u32>::read(name, value)?)
    }
}

impl Argument for Whole {
    fn read(name: &str, value: &JsValue) -> Result<Self> {
        if !value.is_bigint() {
            return Ok(Whole(u64::read(name, value)?.into()));
        }
        let digits = decimal(value.unchecked_ref())?;
        let negative = || InputError::Negative { text: format!("{name} = {digits}") };
        Ok(Whole(digits.parse::<UBig>().map_err(|_| negative())?))
    }
}

/// The contents of a file, still on the JavaScript side so that its length can be checked first.
pub(super) struct Bytes(pub Uint8Array);

impl Argument for Bytes {
    fn read(name: &str, value: &JsValue) -> Result<Self> {
        if value.is_instance_of::<Uint8Array>() || value.is_instance_of::<ArrayBuffer>() {
            Ok(Bytes(Uint8Array::new(value)))
        } else {
            Err(wrong(name, "expected a Uint8Array"))
        }
    }
}

fn decimal(number: &BigInt) -> Result<String> {
    let digits = number.to_string(10).map_err(|_| INDEX_DIGITS.exceeded())?;
    INDEX_DIGITS.check(digits.length())?;
    Ok(digits.into())
}

/// Copies a JavaScript value into wasm memory, within a budget.
struct Copier<'a> {
    name: &'a str,
    values_left: u64,
}

impl Copier<'_> {
    fn copy(&mut self, value: &JsValue, depth: u32) -> Result<Value> {
        self.values_left = self.values_left.checked_sub(1).ok_or_else(|| SIDE.exceeded())?;
        if let Some(number) = value.as_f64() {
            self.number(number)
        } else if value.is_null_or_undefined() {
            Ok(Value::Null)
        } else if let Some(flag) = value.as_bool() {
            Ok(flag.into())
        } else if let Some(text) = value.dyn_ref::<js_sys::JsString>() {
            TEXT.check(text.length())?;
            Ok(String::from(text).into())
        } else if value.is_bigint() {
            Ok(decimal(value.unchecked_ref())?.into())
        } else if depth == MAX_DEPTH {
            Err(wrong(self.name, "it is nested too deeply"))
        } else if Array::is_array(value) || ArrayBuffer::is_view(value) {
            let items: &Array = value.unchecked_ref();
            SIDE.check(items.length())?;
            items.iter().map(|item| self.copy(&item, depth + 1)).collect()
        } else if value.is_object() && !js_sys::try_iter(value).is_ok_and(|items| items.is_some()) {
            self.object(value.unchecked_ref(), depth)
        } else {
            Err(wrong(self.name, "expected plain numbers, text, arrays and objects"))
        }
    }

    fn number(&self, number: f64) -> Result<Value> {
        if !number.is_finite() {
            let shown = if number.is_nan() { "NaN" } else { "Infinity" };
            Err(wrong(self.name, format!("{shown} is not a finite number")))
        } else if number.fract() == 0.0 && (0.0..=NUMBER.max as f64).contains(&number) {
            Ok((number as u64).into())
        } else {
            Ok(number.into())
        }
    }

    fn object(&mut self, object: &Object, depth: u32) -> Result<Value> {
        let mut fields = serde_json::Map::new();
        for entry in Object::entries(object).iter() {
            let entry: Array = entry.unchecked_into();
            if !entry.get(1).is_undefined() {
                let key = entry.get(0).as_string().unwrap_or_default();
                fields.insert(key, self.copy(&entry.get(1), depth + 1)?);
            }
        }
        Ok(fields.into())
    }
}

/// Words a failure to fit `json` to its type, naming the place within the argument.
fn diagnose(
    name: &str,
    json: &Value,
    error: &serde_path_to_error::Error<serde_json::Error>,
) -> Error {
    let mut place = name.to_string();
    let mut found = json;
    for segment in error.path() {
        match segment {
            Segment::Seq { index } => (place, found) = (format!("{place}[{index}]"), &found[index]),
            Segment::Map { key } => (place, found) = (format!("{place}.{key}"), &found[key]),
            _ => {}
        }
    }
    let detail = error.inner().to_string();
    let wanted_whole = detail.ends_with("u32") || detail.ends_with("u64");
    let text = format!("{place} = {found}");
    match found.as_f64() {
        Some(number) if wanted_whole && number.fract() != 0.0 => {
            InputError::NotWhole { text }.into()
        }
        Some(number) if wanted_whole && number < 0.0 => {
            InputError::Negative { text: format!("{place} = {number}") }.into()
        }
        Some(_) if detail.ends_with("u32") => ARGUMENT.exceeded(),
        Some(_) if detail.ends_with("u64") => NUMBER.exceeded(),
        _ => {
            wrong(&place, detail.replace("u32", "a whole number").replace("u64", "a whole number"))
        }
    }
}
