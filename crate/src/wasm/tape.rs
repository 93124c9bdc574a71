//! An answer written flat, for `tape.js` to build in one call. Setting each field from wasm takes
//! ten times as long, and a great deal more code.

use std::fmt::{self, Display, Write};

use rustc_hash::FxHashMap;
use serde::ser::{self, Serialize};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(module = "/src/wasm/tape.js")]
extern "C" {
    fn build(words: &[u32], floats: &[f64], text: &str, ends: &[u32]) -> JsValue;
}

/// A word below the first of these is a number. `tape.js` has the same list.
#[derive(Clone, Copy)]
enum Tag {
    Null = 1 << 30,
    False,
    True,
    /// The next of the floats.
    Float,
    /// The next word says which of the texts.
    Text,
    /// Likewise, with the digits of a `bigint`.
    Big,
    /// The next word says how many values follow.
    Array,
    /// The next word says how many follow, each after its key.
    Object,
}

#[derive(Default)]
struct Tape {
    words: Vec<u32>,
    floats: Vec<f64>,
    /// The texts one after another, and where each ends, in UTF-16 as JavaScript counts.
    text: String,
    ends: Vec<u32>,
    /// Which text holds each name of a field or variant.
    names: FxHashMap<*const str, u32>,
}

/// `value` as plain JavaScript data, in the shape that JSON would have.
pub(super) fn plain(value: &impl Serialize) -> JsValue {
    let mut tape = Tape::default();
    let Ok(()) = value.serialize(&mut tape);
    tape.into_value()
}

impl Tape {
    #[inline(never)]
    fn into_value(self) -> JsValue {
        build(&self.words, &self.floats, &self.text, &self.ends)
    }

    #[inline(never)]
    fn word(&mut self, word: u32) -> Done {
        self.words.push(word);
        Ok(())
    }

    #[inline(never)]
    fn float(&mut self, number: f64) -> Done {
        self.floats.push(number);
        self.word(Tag::Float as u32)
    }

    #[inline(never)]
    fn whole(&mut self, number: i64) -> Done {
        match number {
            0.. if number < Tag::Null as i64 => self.words.push(number as u32),
            _ => return self.float(number as f64),
        }
        Ok(())
    }

    #[inline(never)]
    fn text(&mut self, tag: Tag, text: fmt::Arguments) -> Done {
        let start = self.text.len();
        let _ = self.text.write_fmt(text);
        let length = self.text[start..].encode_utf16().count() as u32;
        self.words.extend([tag as u32, self.ends.len() as u32]);
        self.ends.push(self.ends.last().unwrap_or(&0) + length);
        Ok(())
    }

    #[inline(never)]
    fn name(&mut self, name: &'static str) -> Done {
        if let Some(&known) = self.names.get(&(name as *const str)) {
            self.words.extend([Tag::Text as u32, known]);
            return Ok(());
        }
        self.names.insert(name, self.ends.len() as u32);
        self.text(Tag::Text, format_args!("{name}"))
    }

    #[inline(never)]
    fn open(&mut self, tag: Tag) -> Open<'_> {
        self.words.extend([tag as u32, 0]);
        Open { counter: self.words.len() - 1, tape: self }
    }

    /// Begins `{ variant: … }`.
    fn variant(&mut self, variant: &'static str) -> &mut Self {
        self.open(Tag::Object).key(variant);
        self
    }
}

/// An array or object that is being written.
struct Open<'a> {
    tape: &'a mut Tape,
    /// The word that counts its values.
    counter: usize,
}

impl Open<'_> {
    #[inline]
    fn next(&mut self) -> &mut Tape {
        self.tape.words[self.counter] += 1;
        self.tape
    }

    #[inline(never)]
    fn key(&mut self, name: &'static str) -> &mut Tape {
        let Ok(()) = self.next().name(name);
        self.tape
    }
}

/// Writing cannot fail, which spares every field a way out.
#[derive(Debug, thiserror::Error)]
enum Never {}

type Done = Result<(), Never>;

impl ser::Error for Never {
    fn custom<T: Display>(reason: T) -> Self {
        unreachable!("every answer is plain data, but {reason}")
    }
}

/// The methods of `Serializer` that write one value.
macro_rules! writes {
    ($tape:ident: $($method:ident($($argument:tt: $type:ty),*) = $body:expr;)*) => {$(
        #[inline]
        fn $method($tape, $($argument: $type),*) -> Done {
            $body
        }
    )*};
}

/// Those that open an array or object.
macro_rules! opens {
    ($tape:ident: $($method:ident($($argument:tt: $type:ty),*) -> $kind:ident = $body:expr;)*) => {$(
        type $kind = Open<'a>;

        #[inline]
        fn $method($tape, $($argument: $type),*) -> Result<Open<'a>, Never> {
            Ok($body)
        }
    )*};
}

type Name = &'static str;

impl<'a> ser::Serializer for &'a mut Tape {
    type Ok = ();
    type Error = Never;

    writes! { self:
        serialize_unit() = self.word(Tag::Null as u32);
        serialize_none() = self.serialize_unit();
        serialize_unit_struct(_: Name) = self.serialize_unit();
        serialize_bool(flag: bool) = self.word(if flag { Tag::True } else { Tag::False } as u32);
        serialize_i8(number: i8) = self.whole(number.into());
        serialize_i16(number: i16) = self.whole(number.into());
        serialize_i32(number: i32) = self.whole(number.into());
        serialize_i64(number: i64) = self.whole(number);
        serialize_u8(number: u8) = self.whole(number.into());
        serialize_u16(number: u16) = self.whole(number.into());
        serialize_u32(number: u32) = self.whole(number.into());
        serialize_u64(number: u64) = self.whole(number.try_into().unwrap_or(i64::MAX));
        serialize_f32(number: f32) = self.float(number.into());
        serialize_f64(number: f64) = self.float(number);
        serialize_char(letter: char) = self.text(Tag::Text, format_args!("{letter}"));
        serialize_str(text: &str) = self.text(Tag::Text, format_args!("{text}"));
        serialize_bytes(bytes: &[u8]) = self.collect_seq(bytes);
        serialize_unit_variant(_: Name, _: u32, variant: Name) = self.name(variant);
    }

    opens! { self:
        serialize_seq(_: Option<usize>) -> SerializeSeq = self.open(Tag::Array);
        serialize_tuple(_: usize) -> SerializeTuple = self.open(Tag::Array);
        serialize_tuple_struct(_: Name, _: usize) -> SerializeTupleStruct = self.open(Tag::Array);
        serialize_tuple_variant(_: Name, _: u32, variant: Name, _: usize) -> SerializeTupleVariant =
            self.variant(variant).open(Tag::Array);
        serialize_map(_: Option<usize>) -> SerializeMap = self.open(Tag::Object);
        serialize_struct(_: Name, _: usize) -> SerializeStruct = self.open(Tag::Object);
        serialize_struct_variant(_: Name, _: u32, variant: Name, _: usize) -> SerializeStructVariant =
            self.variant(variant).open(Tag::Object);
    }

    /// Only [big integers](crate::big) are written this way. The `#` asks for hexadecimal, which
    /// converts in linear time on both sides.
    fn collect_str<T: Display + ?Sized>(self, number: &T) -> Done {
        self.text(Tag::Big, format_args!("{number:#}"))
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Done {
        value.serialize(self)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(self, _: Name, value: &T) -> Done {
        value.serialize(self)
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        _: Name,
        _: u32,
        variant: Name,
        value: &T,
    ) -> Done {
        value.serialize(self.variant(variant))
    }
}

/// Serde's seven kinds of compound value, with where each of their methods writes.
macro_rules! fills {
    ($open:ident: $($kind:ident { $($method:ident($($key:ident)?) to $place:expr),+ })*) => {$(
        impl ser::$kind for Open<'_> {
            type Ok = ();
            type Error = Never;

            $(#[inline]
            fn $method<T: Serialize + ?Sized>(&mut $open, $($key: Name,)? value: &T) -> Done {
                value.serialize($place)
            })+

            fn end(self) -> Done {
                Ok(())
            }
        }
    )*};
}

fills! { self:
    SerializeSeq { serialize_element() to self.next() }
    SerializeTuple { serialize_element() to self.next() }
    SerializeTupleStruct { serialize_field() to self.next() }
    SerializeTupleVariant { serialize_field() to self.next() }
    SerializeMap { serialize_key() to self.next(), serialize_value() to &mut *self.tape }
    SerializeStruct { serialize_field(key) to self.key(key) }
    SerializeStructVariant { serialize_field(key) to self.key(key) }
}
