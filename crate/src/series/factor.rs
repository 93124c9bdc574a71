//! One factor of a generating function: the choices that one kind of part offers.

use serde::{Deserialize, Serialize};

use super::SeriesError;
use crate::Result;
use crate::limits::series::{SERIES_NUMBER, SERIES_TERMS};
use crate::sorting::sorted_by;

/// A sum of powers of q. The second variable z marks each part.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(rename = "SeriesFactor"))]
#[serde(tag = "kind", rename_all = "camelCase", deny_unknown_fields)]
pub enum Factor {
    /// 1 + z·q^value + (z·q^value)² + …
    Copies {
        /// The size of the part.
        value: u32,
        /// How often it may be used; `None` for any number of times.
        copies: Option<u32>,
    },
    /// A term z·q^e for each exponent e, which is one part of that size. The exponent 0 is the
    /// term 1, which is no part.
    Exponents {
        /// All different.
        exponents: Vec<u32>,
    },
}

/// The term z^`parts`·q^`exponent` of a factor.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(rename = "SeriesTerm"))]
pub struct Term {
    /// What the term adds to the total.
    pub exponent: u32,
    /// How many equal parts it stands for.
    pub parts: u32,
}

impl Factor {
    /// `factor` is its place in the product, counted from 1.
    pub(super) fn check(&self, factor: u32) -> Result<()> {
        match self {
            Self::Copies { value: 0, .. } => Err(SeriesError::WorthlessFactor { factor }.into()),
            Self::Copies { value, copies } => SERIES_NUMBER.check(copies.unwrap_or(0).max(*value)),
            Self::Exponents { exponents } => {
                SERIES_TERMS.check(exponents.len())?;
                let largest = exponents.iter().max().ok_or(SeriesError::EmptyFactor { factor })?;
                SERIES_NUMBER.check(*largest)?;
                match self.terms(*largest).windows(2).find(|pair| pair[0] == pair[1]) {
                    Some(&[Term { exponent, .. }, _]) => {
                        Err(SeriesError::RepeatedExponent { factor, exponent }.into())
                    }
                    _ => Ok(()),
                }
            }
        }
    }

    /// The highest exponent, if there is one.
    pub(super) fn degree(&self) -> Option<u64> {
        match self {
            Self::Copies { value, copies } => Some(u64::from(*value) * u64::from((*copies)?)),
            Self::Exponents { exponents } => exponents.iter().max().map(|&largest| largest.into()),
        }
    }

    /// The terms up to q^`degree`, the lowest first.
    pub(super) fn terms(&self, degree: u32) -> Vec<Term> {
        match self {
            Self::Copies { value, copies } => (0..=copies.unwrap_or(u32::MAX).min(degree / value))
                .map(|parts| Term { exponent: parts * value, parts })
                .collect(),
            Self::Exponents { exponents } => {
                let term = |&exponent: &u32| Term { exponent, parts: exponent.min(1) };
                let terms =
                    exponents.iter().filter(|&&exponent| exponent <= degree).map(term).collect();
                sorted_by(terms, Term::cmp)
            }
        }
    }
}
