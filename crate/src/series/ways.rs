//! The choices behind one coefficient, found by their index without listing those before.

use dashu_base::UnsignedAbs;
use dashu_int::{IBig, UBig};
use serde::Serialize;

use super::polynomial::{Marker, Polynomial};
use super::{Factor, Product, Term};
use crate::limits::series::{SERIES_DEGREE, SERIES_TABLE, SERIES_WAYS};
use crate::sorting::sorted_by;
use crate::{Partition, Result};

/// One choice of a term from each factor.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(rename = "SeriesWay"))]
pub struct Way {
    /// The term taken from each factor, in the product's order.
    #[cfg_attr(feature = "wasm", tsify(type = "SeriesTerm[]"))]
    pub terms: Vec<Term>,
    /// The parts that these terms stand for.
    pub partition: Partition,
}

/// Some of the ways to make one total.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(rename = "SeriesWays"))]
pub struct Ways {
    /// How many ways there are in all.
    #[serde(with = "crate::big")]
    pub count: UBig,
    /// The ones asked for.
    #[cfg_attr(feature = "wasm", tsify(type = "SeriesWay[]"))]
    pub listed: Vec<Way>,
}

impl Product {
    /// Up to `limit` of the ways to make `total`, from the index `start` on, large parts first.
    /// With `parts`, only the ways with that many parts.
    ///
    /// # Errors
    ///
    /// If `total`, `limit` or the table of counts is past a [limit](crate::limits::series).
    pub fn ways(&self, total: u32, parts: Option<u32>, start: &UBig, limit: u32) -> Result<Ways> {
        SERIES_DEGREE.check(total)?;
        SERIES_WAYS.check(limit)?;
        let row = parts.unwrap_or(0);
        if row > total {
            return Ok(Ways { count: UBig::ZERO, listed: Vec::new() });
        }
        SERIES_TABLE.check(self.0.len() as u64 * u64::from(total + 1) * u64::from(row + 1))?;

        let part = |factor: &Factor| match factor {
            Factor::Copies { value, .. } => *value,
            Factor::Exponents { .. } => u32::MAX,
        };
        let order =
            sorted_by(self.0.iter().enumerate().collect(), |a, b| part(b.1).cmp(&part(a.1)));
        // Each factor's terms, with the product of all the factors that choose after it.
        let mut choices = Vec::new();
        let mut product = Polynomial::one(total, parts.map_or(Marker::One, Marker::Variable));
        for &(place, factor) in order.iter().rev() {
            let next = product.times(factor);
            choices.push((place, factor.terms(total), std::mem::replace(&mut product, next)));
        }

        let way_at = |mut index: IBig| {
            let mut taken = vec![Term::default(); self.0.len()];
            let (mut row, mut rest) = (row, total);
            for (place, terms, later) in choices.iter().rev() {
                for &term in terms.iter().rev() {
                    let marked = parts.map_or(0, |_| term.parts);
                    if term.exponent > rest || marked > row {
                        continue;
                    }
                    let ways =
                        &later.rows[(row - marked) as usize][(rest - term.exponent) as usize];
                    if index < *ways {
                        (taken[*place], row, rest) = (term, row - marked, rest - term.exponent);
                        break;
                    }
                    index -= ways;
                }
            }
            Way::new(taken)
        };
        let count = &product.rows[row as usize][total as usize];
        let indices = (0..limit).map(|step| start.as_ibig() + step);
        let listed = indices.take_while(|index| index < count).map(way_at).collect();
        Ok(Ways { count: count.unsigned_abs(), listed })
    }
}

impl Way {
    fn new(terms: Vec<Term>) -> Self {
        let parts_of = |&Term { exponent, parts }| (0..parts).map(move |_| exponent / parts);
        Self { partition: Partition::from_parts(terms.iter().flat_map(parts_of).collect()), terms }
    }
}
