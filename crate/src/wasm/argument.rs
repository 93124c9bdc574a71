//! Arguments on their way in. Each stays a JavaScript value until it has been checked, so that
//! NaN, fractions, negatives and huge numbers are refused by name instead of wrapping.

use dashu_int::UBig;
use js_sys::{Array, ArrayBuffer, BigInt, Object, Uint8Array};
use serde::de::DeserializeOwned;
use serde_path_to_error::Segment;
use wasm_bindgen::prelude::wasm_bindgen;
use wasm_bindgen::{JsCast, JsValue};

use super::answer::Whole;
use super::given::Given;
use crate::input::InputError;
use crate::limits::partition::{ARGUMENT, INDEX_DIGITS, NUMBER, SIDE, TEXT};
use crate::{Error, Partition, Result};

/// Deeper than any argument's type, and shallow enough to stop a circular object.
const MAX_DEPTH: u32 = 8;
/// Space for the longest partition twice over.
const MAX_VALUES: u64 = 2 * SIDE.max;

#[wasm_bindgen]
extern "C" {
    /// `[object Object]`, unless it is a Map, a Promise, a Date or the like.
    #[wasm_bindgen(js_namespace = ["Object", "prototype", "toString"], js_name = call)]
    fn class_of(value: &JsValue) -> String;
}

pub(super) trait Argument: Sized {
    fn read(name: &str, value: &JsValue) -> Result<Self>;
}

pub(super) fn required<T: Argument>(name: &str, value: &JsValue) -> Result<T> {
    optional(name, value)?.ok_or_else(|| wrong(name, "it is missing"))
}

pub(super) fn optional<T: Argument>(name: &str, value: &JsValue) -> Result<Option<T>> {
    (!value.is_null_or_undefined()).then(|| T::read(name, value)).transpose()
}

pub(super) fn wrong(name: &str, detail: impl ToString) -> Error {
    InputError::BadArgument { name: name.into(), detail: detail.to_string() }.into()
}

/// Read by way of a checked copy. `serde_wasm_bindgen` reads only the keys that a struct expects,
/// so it would take `{ maxpart: 3 }`, an array or a Promise for "no rules", and give a wrong answer
/// in silence. It also refuses a `bigint` for a `u32`.
impl<T: DeserializeOwned> Argument for T {
    fn read(name: &str, value: &JsValue) -> Result<Self> {
        let given = Copier { name, values_left: MAX_VALUES }.copy(value, 0)?;
        serde_path_to_error::deserialize(&given).map_err(|error| diagnose(name, &given, &error))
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
    fn copy(&mut self, value: &JsValue, depth: u32) -> Result<Given> {
        self.values_left = self.values_left.checked_sub(1).ok_or_else(|| SIDE.exceeded())?;
        if let Some(number) = value.as_f64() {
            self.number(number)
        } else if value.is_null_or_undefined() {
            Ok(Given::Nothing)
        } else if let Some(flag) = value.as_bool() {
            Ok(Given::Flag(flag))
        } else if let Some(text) = value.dyn_ref::<js_sys::JsString>() {
            TEXT.check(text.length())?;
            Ok(Given::Text(text.into()))
        } else if value.is_bigint() {
            Ok(Given::Bigint(decimal(value.unchecked_ref())?))
        } else if depth == MAX_DEPTH {
            Err(wrong(self.name, "it is nested too deeply"))
        } else if Array::is_array(value) || ArrayBuffer::is_view(value) {
            let items: &Array = value.unchecked_ref();
            SIDE.check(items.length())?;
            let copies = items.iter().map(|item| self.copy(&item, depth + 1));
            copies.collect::<Result<_>>().map(Given::List)
        } else if ["[object Object]", "[object Module]"].contains(&class_of(value).as_str())
            && !js_sys::try_iter(value).is_ok_and(|items| items.is_some())
        {
            self.object(value.unchecked_ref(), depth)
        } else {
            Err(wrong(self.name, "expected plain numbers, text, arrays and objects"))
        }
    }

    fn number(&self, number: f64) -> Result<Given> {
        if number.is_finite() {
            return Ok(Given::Number(number));
        }
        let shown = if number.is_nan() { "NaN" } else { "Infinity" };
        Err(wrong(self.name, format!("{shown} is not a finite number")))
    }

    fn object(&mut self, object: &Object, depth: u32) -> Result<Given> {
        let mut fields = Vec::new();
        for entry in Object::entries(object).iter() {
            let entry: Array = entry.unchecked_into();
            if !entry.get(1).is_undefined() {
                let key = entry.get(0).as_string().unwrap_or_default();
                fields.push((key, self.copy(&entry.get(1), depth + 1)?));
            }
        }
        Ok(Given::Named(fields))
    }
}

/// Words a failure to fit `given` to its type, naming the place within the argument.
fn diagnose(
    name: &str,
    given: &Given,
    error: &serde_path_to_error::Error<serde::de::value::Error>,
) -> Error {
    let mut place = name.to_string();
    let mut found = given;
    for segment in error.path() {
        (place, found) = match segment {
            Segment::Seq { index } => (format!("{place}[{index}]"), found.item(*index)),
            Segment::Map { key } => (format!("{place}.{key}"), found.field(key)),
            _ => continue,
        };
    }
    let detail = error.inner().to_string();
    let wanted_whole = detail.ends_with("u32") || detail.ends_with("u64");
    match found.number() {
        Some(number) if wanted_whole && number.is_finite() && number.fract() != 0.0 => {
            InputError::NotWhole { text: format!("{place} = {number:?}") }.into()
        }
        Some(number) if wanted_whole && number < 0.0 => {
            InputError::Negative { text: format!("{place} = {number}") }.into()
        }
        Some(_) if detail.ends_with("u32") => ARGUMENT.exceeded(),
        Some(_) if detail.ends_with("u64") => NUMBER.exceeded(),
        _ => {
            let detail = detail.replace("u32", "a whole number").replace("u64", "a whole number");
            wrong(&place, detail.replace("unit value", "null"))
        }
    }
}
