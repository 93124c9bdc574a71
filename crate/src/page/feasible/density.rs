//! Gaussian kernel density curves that share one grid and one bandwidth, so that they differ only
//! where their data do.

use serde::Serialize;

const POINTS: usize = 161;

/// Evenly spaced points from `low` to `high`.
#[derive(Debug, Clone, Copy, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct DensityGrid {
    pub low: f64,
    pub high: f64,
    pub bandwidth: f64,
}

/// The value below which `share` of the sorted `values` lie, interpolated.
pub(super) fn quantile(values: &[f64], share: f64) -> f64 {
    let place = share * (values.len() - 1) as f64;
    let (below, above) = (values[place.floor() as usize], values[place.ceil() as usize]);
    below + place.fract() * (above - below)
}

impl DensityGrid {
    /// Fits sorted `values`, with Silverman's bandwidth for samples of `size` but at least `finest`.
    pub(super) fn around(values: &[f64], size: usize, finest: f64) -> Self {
        let values = if values.is_empty() { &[0.0] } else { values };
        let at = |share| quantile(values, share);
        let silverman = 0.9 * (at(0.75) - at(0.25)) / 1.34 * libm::pow(size as f64, -0.2);
        let (low, high) = (at(0.001), at(0.999));
        // A kernel narrower than the grid would fall between its points.
        let bandwidth = silverman.max(finest).max(1.5 * (high - low) / POINTS as f64);
        Self { low: low - 3.0 * bandwidth, high: high + 3.0 * bandwidth, bandwidth }
    }

    /// Each value is shared between its two nearest points before the kernel is applied.
    pub(super) fn curve(self, values: &[f64]) -> Vec<f64> {
        let step = (self.high - self.low) / (POINTS - 1) as f64;
        let mut weights = [0.0; POINTS];
        let places = values.iter().map(|value| (value - self.low) / step);
        for place in places.filter(|place| (0.0..(POINTS - 1) as f64).contains(place)) {
            weights[place as usize] += 1.0 - place.fract();
            weights[place as usize + 1] += place.fract();
        }
        let scale = self.bandwidth * std::f64::consts::TAU.sqrt() * values.len().max(1) as f64;
        let bell = |distance: usize| {
            libm::exp(-(distance as f64 * step / self.bandwidth).powi(2) / 2.0) / scale
        };
        let kernel: Vec<_> = (0..POINTS).map(bell).collect();
        let height = |point: usize| {
            (0..POINTS).map(|other| weights[other] * kernel[point.abs_diff(other)]).sum()
        };
        (0..POINTS).map(height).collect()
    }
}
