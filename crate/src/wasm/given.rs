//! A JavaScript value in wasm memory, as serde reads it: keys by name only, and a `bigint`
//! wherever a number goes. `serde_json::Value` would fill a struct from an array, by position.

use serde::de::value::{Error, MapAccessDeserializer, MapDeserializer, SeqDeserializer};
use serde::de::{Deserializer, Error as _, IntoDeserializer, Visitor};
use serde::forward_to_deserialize_any;

use crate::limits::partition::NUMBER;

pub(super) enum Given {
    Nothing,
    Flag(bool),
    Number(f64),
    /// In decimal.
    Bigint(String),
    Text(String),
    List(Vec<Given>),
    Named(Vec<(String, Given)>),
}

impl Given {
    /// The nearest float, for either kind of number.
    pub fn number(&self) -> Option<f64> {
        match self {
            Self::Number(number) => Some(*number),
            Self::Bigint(digits) => digits.parse().ok(),
            _ => None,
        }
    }

    fn whole(&self) -> Option<u64> {
        let fits =
            |number: &f64| number.fract() == 0.0 && (0.0..=NUMBER.max as f64).contains(number);
        self.number().filter(fits).map(|number| number as u64)
    }

    pub fn item(&self, index: usize) -> &Self {
        let Self::List(items) = self else { return &Self::Nothing };
        items.get(index).unwrap_or(&Self::Nothing)
    }

    pub fn field(&self, key: &str) -> &Self {
        let Self::Named(fields) = self else { return &Self::Nothing };
        fields.iter().find(|(name, _)| name == key).map_or(&Self::Nothing, |(_, value)| value)
    }
}

fn entries<'de>(
    fields: &[(String, Given)],
) -> MapDeserializer<'de, impl Iterator<Item = (&str, &Given)>, Error> {
    MapDeserializer::new(fields.iter().map(|(key, value)| (key.as_str(), value)))
}

impl<'de> Deserializer<'de> for &Given {
    type Error = Error;

    /// A `bigint` that no JavaScript number could hold arrives as its digits.
    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        if let Some(whole) = self.whole() {
            return visitor.visit_u64(whole);
        }
        match self {
            Given::Nothing => visitor.visit_unit(),
            Given::Flag(flag) => visitor.visit_bool(*flag),
            Given::Number(number) => visitor.visit_f64(*number),
            Given::Bigint(text) | Given::Text(text) => visitor.visit_str(text),
            Given::List(items) => SeqDeserializer::new(items.iter()).deserialize_any(visitor),
            Given::Named(fields) => visitor.visit_map(entries(fields)),
        }
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _name: &str,
        keys: &[&str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        let found = match self {
            Given::Named(_) => return self.deserialize_any(visitor),
            Given::List(_) => ", not an array",
            _ => "",
        };
        let keys = keys.join(", ");
        Err(Error::custom(format!("expected an object with named keys ({keys}){found}")))
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _name: &str,
        variants: &[&str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        match self {
            Given::Text(variant) => visitor.visit_enum(variant.as_str().into_deserializer()),
            Given::Named(fields) if fields.len() == 1 => {
                visitor.visit_enum(MapAccessDeserializer::new(entries(fields)))
            }
            _ => Err(Error::custom(format!("expected one of {}", variants.join(", ")))),
        }
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        match self {
            Given::Nothing => visitor.visit_none(),
            _ => visitor.visit_some(self),
        }
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        _name: &str,
        visitor: V,
    ) -> Result<V::Value, Error> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_f64<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        match self.number().filter(|number| number.is_finite()) {
            Some(number) => visitor.visit_f64(number),
            None => self.deserialize_any(visitor),
        }
    }

    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        match self {
            Given::Bigint(digits) => visitor.visit_str(digits),
            _ => self.deserialize_any(visitor),
        }
    }

    forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 char str bytes byte_buf unit unit_struct
        seq tuple tuple_struct map identifier ignored_any
    }
}

impl IntoDeserializer<'_, Error> for &Given {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}
