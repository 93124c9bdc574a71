//! Generating functions as products of factors.
//!
//! Multiplying out takes one term from each factor in every possible way, so the coefficient of
//! qⁿ counts the choices whose exponents add up to n.
//!
//! ```
//! use partition_explorer::series::{Factor, Product};
//!
//! let stamps = [(1, 6), (5, 5), (10, 3), (20, 2), (50, 1)];
//! let factors = stamps.map(|(value, copies)| Factor::Copies { value, copies: Some(copies) });
//! let product = Product::new(factors)?;
//! assert_eq!(product.degree(), Some(151));
//! assert_eq!(product.coefficients(85)?[85].ways, 14u8.into());
//! # Ok::<(), partition_explorer::Error>(())
//! ```

mod error;
mod factor;
mod polynomial;
#[cfg(test)]
mod tests;
mod ways;

use dashu_base::UnsignedAbs;
use dashu_int::{IBig, UBig};
use serde::Serialize;

pub use error::SeriesError;
pub use factor::{Factor, Term};
use polynomial::{Marker, Polynomial};
pub use ways::{Way, Ways};

use crate::Result;
use crate::limits::series::{SERIES_DEGREE, SERIES_FACTORS, SERIES_GRID};

/// A product of factors, not yet multiplied out.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Product(Vec<Factor>);

/// What stands at one power of q.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(rename = "SeriesCoefficient"))]
pub struct Coefficient {
    /// The coefficient for z = 1: the number of ways.
    #[serde(with = "crate::big")]
    pub ways: UBig,
    /// The ways that take no part from the last factor.
    #[serde(with = "crate::big")]
    pub kept: UBig,
    /// The ways with an even number of parts.
    #[serde(with = "crate::big")]
    pub even: UBig,
    /// The ways with an odd number of parts.
    #[serde(with = "crate::big")]
    pub odd: UBig,
    /// The coefficient for z = −1: `even` less `odd`.
    #[serde(with = "crate::big")]
    pub signed: IBig,
}

/// A product multiplied out in both variables.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(rename = "SeriesGrid"))]
pub struct Grid {
    /// The coefficient of z^j·qⁿ is `rows[j][n]`. Closing rows of zeros are left out.
    #[serde(with = "crate::big")]
    pub rows: Vec<Vec<IBig>>,
}

impl Product {
    /// Checks the factors.
    ///
    /// # Errors
    ///
    /// If a factor is malformed, or there are more than [`SERIES_FACTORS`].
    pub fn new(factors: impl Into<Vec<Factor>>) -> Result<Self> {
        let factors = factors.into();
        SERIES_FACTORS.check(factors.len())?;
        (1..).zip(&factors).try_for_each(|(place, factor)| factor.check(place))?;
        Ok(Self(factors))
    }

    /// The highest power of q, or `None` if the series never ends.
    pub fn degree(&self) -> Option<u64> {
        self.0.iter().map(Factor::degree).sum()
    }

    /// The terms of the last factor up to q^`degree`, the lowest first.
    ///
    /// # Errors
    ///
    /// If `degree` is past [`SERIES_DEGREE`].
    pub fn last_terms(&self, degree: u32) -> Result<Vec<Term>> {
        SERIES_DEGREE.check(degree)?;
        Ok(self.0.last().map_or_else(Vec::new, |factor| factor.terms(degree)))
    }

    /// The coefficients of q⁰, …, q^`degree`.
    ///
    /// # Errors
    ///
    /// If `degree` is past [`SERIES_DEGREE`].
    pub fn coefficients(&self, degree: u32) -> Result<Vec<Coefficient>> {
        SERIES_DEGREE.check(degree)?;
        let (earlier, last) = self.0.split_at(self.0.len().saturating_sub(1));
        let before = multiply(earlier, Polynomial::one(degree, Marker::One));
        let plain = multiply(last, before.clone());
        let signed = multiply(&self.0, Polynomial::one(degree, Marker::MinusOne));
        let last_has_one = last.iter().all(|factor| !factor.terms(0).is_empty());
        let coefficient = |n: usize| {
            let (ways, signed) = (&plain.rows[0][n], &signed.rows[0][n]);
            Coefficient {
                ways: ways.unsigned_abs(),
                kept: (&before.rows[0][n]).unsigned_abs() * u8::from(last_has_one),
                even: (ways + signed).unsigned_abs() >> 1,
                odd: (ways - signed).unsigned_abs() >> 1,
                signed: signed.clone(),
            }
        };
        Ok((0..=degree as usize).map(coefficient).collect())
    }

    /// The coefficients up to q^`degree`, split by the number of parts.
    ///
    /// # Errors
    ///
    /// If `degree` is past [`SERIES_GRID`].
    pub fn grid(&self, degree: u32) -> Result<Grid> {
        SERIES_GRID.check(degree)?;
        // Every part is at least 1, so no power of z exceeds its power of q.
        let mut rows = multiply(&self.0, Polynomial::one(degree, Marker::Variable(degree))).rows;
        let last = rows.iter().rposition(|row| row.iter().any(|count| !count.is_zero()));
        rows.truncate(last.unwrap_or(0) + 1);
        Ok(Grid { rows })
    }
}

fn multiply(factors: &[Factor], start: Polynomial) -> Polynomial {
    factors.iter().fold(start, |product, factor| product.times(factor))
}
