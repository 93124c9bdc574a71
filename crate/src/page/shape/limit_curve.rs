//! The curves that large random diagrams approach, with both axes divided by √n.

use std::f64::consts::{PI, SQRT_2};

use libm::{asin, exp, log1p, sqrt};

use crate::sample::SamplerId;

/// The curve is listed for x − y from −`REACH` to `REACH`.
const REACH: f64 = 12.0;
const POINTS: u32 = 600;

/// A limit shape. x runs along the rows and y down the columns.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum LimitCurve {
    /// e^(−cx) + e^(−cy) = 1 with c = π/√6.
    Uniform,
    /// √x + √y = 6^(1/4).
    CornerWalk,
    /// x + y = (2/π)(u·arcsin(u/2) + √(4 − u²)) with u = x − y.
    Plancherel,
}

impl LimitCurve {
    /// The curve that a sampler's draws settle on, if there is one.
    pub fn of(sampler: SamplerId) -> Option<Self> {
        match sampler {
            SamplerId::Slice => None,
            SamplerId::CornerWalk => Some(Self::CornerWalk),
            SamplerId::Plancherel => Some(Self::Plancherel),
            _ => (!sampler.draws_tuples()).then_some(Self::Uniform),
        }
    }

    /// x + y where x − y = u. Seen along the diagonal, every diagram's edge is such a function.
    fn height(self, u: f64) -> f64 {
        let (u, root_six) = (u.abs(), sqrt(6.0));
        match self {
            Self::Uniform => u + 2.0 * root_six / PI * log1p(exp(-PI / root_six * u)),
            Self::CornerWalk if u < root_six => (root_six + u * u / root_six) / 2.0,
            Self::Plancherel if u < 2.0 => 2.0 / PI * (u * asin(u / 2.0) + sqrt(4.0 - u * u)),
            _ => u,
        }
    }

    /// How far the point is from the curve, along the diagonal.
    pub fn distance(self, (x, y): (f64, f64)) -> f64 {
        (x + y - self.height(x - y)).abs() / SQRT_2
    }

    /// Points (x, y) along the curve, without the stretches where it lies on an axis.
    pub fn points(self) -> Vec<(f64, f64)> {
        let reach = match self {
            Self::Uniform => REACH,
            Self::CornerWalk => sqrt(6.0),
            Self::Plancherel => 2.0,
        };
        let point = |step: u32| {
            let u = reach * (1.0 - 2.0 * f64::from(step) / f64::from(POINTS));
            ((self.height(u) + u) / 2.0, (self.height(u) - u) / 2.0)
        };
        (0..=POINTS).map(point).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_points_satisfy_the_equations() {
        let c = PI / sqrt(6.0);
        for (x, y) in LimitCurve::Uniform.points() {
            assert!((exp(-c * x) + exp(-c * y) - 1.0).abs() < 1e-12);
        }
        for (x, y) in LimitCurve::CornerWalk.points() {
            assert!((sqrt(x.abs()) + sqrt(y.abs()) - sqrt(sqrt(6.0))).abs() < 1e-7);
        }
    }

    #[test]
    fn each_curve_encloses_the_area_of_a_rescaled_diagram() {
        for curve in [LimitCurve::Uniform, LimitCurve::CornerWalk, LimitCurve::Plancherel] {
            let points = curve.points();
            let strips = points.windows(2).map(|p| (p[0].0 - p[1].0) * (p[0].1 + p[1].1) / 2.0);
            assert!((strips.sum::<f64>() - 1.0).abs() < 1e-3, "{curve:?}");
        }
    }
}
