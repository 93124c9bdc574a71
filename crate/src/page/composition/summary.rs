//! Everything about one set of tuples, gathered for display.

use dashu_int::UBig;
use dashu_ratio::Relaxed;
use serde::Serialize;

use super::TupleEstimate;
use crate::Result;
use crate::composition::{InclusionTerm, Tuples};
use crate::input::InputError;
use crate::limits::composition::CAUCHY_POINTS;

/// Beyond this sum the points of the triangle are too small to tell apart.
const LARGEST_PLANE: u32 = 30;

/// The exact count, how it comes about, and the shortcuts to it.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct TupleSummary {
    /// The number of tuples.
    #[serde(with = "crate::big")]
    pub count: UBig,
    /// Inclusion–exclusion, term by term.
    pub terms: Vec<InclusionTerm>,
    /// The probability that one entry is 0, 1, 2, …, rounded from the exact fraction.
    pub entry_law: Vec<f64>,
    /// The three shortcuts.
    pub estimates: Vec<TupleEstimate>,
    /// For three entries and a small sum: every triple with that sum, within the bound or not.
    pub plane: Option<Vec<PlanePoint>>,
}

/// A lattice point of the triangle a + b + c = n.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct PlanePoint {
    /// Its three entries.
    pub entries: Vec<u32>,
    /// How many of them are above the bound.
    pub too_large: u32,
    /// How often inclusion–exclusion has counted the point after each of its terms.
    pub times_counted: Vec<i32>,
}

#[doc(hidden)]
impl Tuples {
    /// Refuses what the page cannot show: no entries, or no points for the trapezoid rule.
    pub(crate) fn shown(self, points: u32) -> Result<Self> {
        CAUCHY_POINTS.check(points)?;
        for (name, value) in [("k", self.length), ("M", points)] {
            if value == 0 {
                return Err(InputError::TooSmall { name: name.into(), least: 1 }.into());
            }
        }
        Ok(self)
    }

    /// Gathers the summary. The trapezoid rule takes `points` points.
    pub fn summary(&self, points: u32) -> Result<TupleSummary> {
        let count = self.shown(points)?.count();
        let share =
            |weight: UBig| Relaxed::from_parts(weight.into(), count.clone()).to_f64().value();
        let drawable = self.length == 3 && self.sum <= LARGEST_PLANE;
        Ok(TupleSummary {
            terms: self.inclusion_exclusion(),
            entry_law: self.entry_weights().into_iter().map(share).collect(),
            estimates: self.estimates(&count, points),
            plane: drawable.then(|| self.plane()).transpose()?,
            count,
        })
    }

    fn plane(&self) -> Result<Vec<PlanePoint>> {
        let point = |entries: Vec<u32>| {
            let too_large = entries.iter().filter(|&&entry| entry > self.bound).count() as i32;
            // Term j counts a point with t large entries (−1)^j C(t, j) times.
            let times_counted = (0..=3).scan((0, 1), |(total, term), j| {
                *total += *term;
                *term = -*term * (too_large - j) / (j + 1);
                Some(*total)
            });
            PlanePoint {
                entries,
                too_large: too_large as u32,
                times_counted: times_counted.collect(),
            }
        };
        Ok(Self::new(self.sum, 3, 0, self.sum)?.list()?.into_iter().map(point).collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_picture_adds_up_to_each_partial_sum() {
        for (sum, bound) in [(6, 4), (8, 3), (9, 2), (0, 0)] {
            let summary = Tuples::new(sum, 3, 0, bound).unwrap().summary(8).unwrap();
            for (j, term) in summary.terms.iter().enumerate() {
                let points = summary.plane.iter().flatten();
                assert_eq!(
                    term.total,
                    points.map(|point| point.times_counted[j]).sum::<i32>().into()
                );
            }
        }
    }

    #[test]
    fn the_entry_law_of_the_classroom_example() {
        let law = Tuples::new(6, 3, 0, 4).unwrap().summary(8).unwrap().entry_law;
        assert_eq!(law, [3.0, 4.0, 5.0, 4.0, 3.0].map(|ways| ways / 19.0));
    }
}
