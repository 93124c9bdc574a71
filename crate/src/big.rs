//! Big numbers in plain data. Mark a field `#[serde(with = "crate::big")]` and it reaches
//! JavaScript as a `bigint`, and any other format as a decimal string.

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
