//! Big numbers: their logarithms, and their place in plain data. Mark a field
//! `#[serde(with = "crate::big")]` and it is written as a decimal string, or as a `bigint` for
//! JavaScript.

use dashu_base::BitTest;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use serde::{Serialize, Serializer};

/// An exact probability or ratio, in lowest terms.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Fraction {
    /// The number above the bar.
    #[serde(with = "crate::big")]
    pub numerator: IBig,
    /// The number below the bar; never 0.
    #[serde(with = "crate::big")]
    pub denominator: UBig,
}

impl From<RBig> for Fraction {
    fn from(ratio: RBig) -> Self {
        let (numerator, denominator) = ratio.into_parts();
        Self { numerator, denominator }
    }
}

/// The logarithm to base 10 of a number that may be far beyond the range of an `f64`.
pub(crate) fn log10(number: &UBig) -> f64 {
    // The top 64 bits are more than an `f64` holds.
    let dropped = number.bit_len().saturating_sub(64);
    libm::log10((number >> dropped).to_f64().value()) + dropped as f64 * std::f64::consts::LOG10_2
}

/// For a `u64` that is only reported, and may pass 2^53: JavaScript gets the nearest number, where
/// `serde_wasm_bindgen` would fail.
pub(crate) fn rounded<S: Serializer>(number: &u64, serializer: S) -> Result<S::Ok, S::Error> {
    if cfg!(all(feature = "wasm", target_arch = "wasm32")) {
        serializer.serialize_f64(*number as f64)
    } else {
        serializer.serialize_u64(*number)
    }
}

/// A big integer, or a list or option of them.
pub(crate) trait BigData {
    fn write<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error>;
}

pub(crate) fn serialize<S: Serializer>(
    value: &impl BigData,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    value.write(serializer)
}

struct Nested<'a, T>(&'a T);

impl<T: BigData> Serialize for Nested<'_, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.write(serializer)
    }
}

impl BigData for IBig {
    fn write<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[cfg(feature = "wasm")]
        if cfg!(target_arch = "wasm32") {
            return crate::wasm::serialize_bigint(self, serializer);
        }
        serializer.collect_str(self)
    }
}

impl BigData for UBig {
    fn write<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.as_ibig().write(serializer)
    }
}

impl<T: BigData> BigData for Vec<T> {
    fn write<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.iter().map(Nested))
    }
}

impl<T: BigData> BigData for Option<T> {
    fn write<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.as_ref().map(Nested).serialize(serializer)
    }
}
