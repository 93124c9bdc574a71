//! The shortcuts to φ(n, k, r) as curves over n.

use std::f64::consts::LN_10;

use libm::exp;
use serde::Serialize;

use super::approximation::Scaled;
use crate::big::log10;
use crate::composition::{SumCounts, Tuples};
use crate::limits::composition::TUPLE_SUM;

/// A curve has about so many points.
const MOST_SUMS: u32 = 120;

/// The count and the three shortcuts for one sum, as shares of the largest count on the curve.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct EstimatePoint {
    pub sum: u32,
    pub exact: f64,
    pub estimates: Vec<f64>,
}

impl Scaled {
    /// Divided by e^`ln_unit`, and kept within what a chart can draw.
    fn in_units(self, ln_unit: f64) -> f64 {
        (self.factor * exp((self.ln_scale - ln_unit).min(700.0))).clamp(-100.0, 100.0)
    }
}

impl Tuples {
    /// The sums from 0 to kr or to the limit, evenly spaced and with this one among them.
    pub(crate) fn estimate_curves(&self, points: u32) -> Vec<EstimatePoint> {
        let last = (self.length * self.bound).clamp(self.sum, TUPLE_SUM.max as u32);
        let (counts, stride) =
            (SumCounts::new(self.length, self.bound, last), last / MOST_SUMS + 1);
        let ln_count = |sum: u32| log10(counts.get(sum)) * LN_10;
        let ln_unit = ln_count(last.min(self.length * self.bound / 2));
        let point = |sum: u32| EstimatePoint {
            sum,
            exact: if counts.get(sum).is_zero() { 0.0 } else { exp(ln_count(sum) - ln_unit) },
            estimates: self.shortcuts(sum, points).map(|(_, it)| it.in_units(ln_unit)).into(),
        };
        (self.sum % stride..=last).step_by(stride as usize).map(point).collect()
    }
}
