//! The outlines of large random partitions, rescaled to area 1, and the curves they approach.

mod limit_curve;

use libm::{pow, sqrt};
use serde::Serialize;

pub use limit_curve::LimitCurve;

use crate::Result;
use crate::limits::sample::CORNER_WALK;
use crate::sample::walker::Walker;
use crate::sample::{Random, Sampler, SamplerId, Spec};

/// Steps of the rescaled outline smaller than this are merged: no screen could show them.
const FINEST_STEP: f64 = 0.002;
/// Up to this size the parts themselves come along, so that cells can be drawn.
const MOST_CELLS_KEPT: u32 = 100_000;
/// From one picture of a growing diagram to the next, n grows by about this factor.
const GROWTH_FACTOR: f64 = 1.25;

/// One diagram, with both axes divided by √n.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Outline {
    /// The number of cells.
    pub n: u32,
    /// The outer corners (x, y) of its staircase, from the top row down.
    pub corners: Vec<(f64, f64)>,
    /// Its largest part.
    pub largest: u32,
    /// Its number of parts.
    pub length: u32,
    /// The parts, unless it is very large.
    pub parts: Option<Vec<u32>>,
    /// The greatest distance of any corner, outer or inner, from the limit curve.
    pub distance: Option<f64>,
}

impl Outline {
    fn new(parts: &[u32], curve: Option<LimitCurve>) -> Self {
        let n: u32 = parts.iter().sum();
        let scaled = |x: u32, y: usize| (f64::from(x) / sqrt(n.into()), y as f64 / sqrt(n.into()));
        let (mut corners, mut distance, mut rows) = (Vec::<(f64, f64)>::new(), 0f64, 0);
        for run in parts.chunk_by(|a, b| a == b) {
            let inner = scaled(run[0], rows);
            rows += run.len();
            let outer = scaled(run[0], rows);
            if let Some(curve) = curve {
                distance = distance.max(curve.distance(inner)).max(curve.distance(outer));
            }
            let hidden = |&(x, y): &(f64, f64)| (x - outer.0).max(outer.1 - y) < FINEST_STEP;
            if rows == parts.len() || !corners.last().is_some_and(hidden) {
                corners.push(outer);
            }
        }
        let foot = (rows > 0).then(|| scaled(0, rows));
        Self {
            n,
            corners,
            largest: parts.first().copied().unwrap_or(0),
            length: parts.len() as u32,
            parts: (n <= MOST_CELLS_KEPT).then(|| parts.to_vec()),
            distance: curve.zip(foot).map(|(curve, foot)| distance.max(curve.distance(foot))),
        }
    }
}

/// One random partition, and what it cost.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct ShapeDraw {
    /// What was drawn.
    pub outline: Outline,
    /// The attempts it took.
    pub attempts: u64,
    /// The attempts that this sampler expects.
    pub expected_attempts: f64,
    /// About (96n³)^(1/4): the attempts to expect when waiting for a Boltzmann draw to hit n.
    pub plain_attempts: f64,
}

/// The first draw that [`sample`](crate::sample::sample) would make from `seed`.
pub fn draw(sampler: SamplerId, n: u32, seed: u64) -> Result<ShapeDraw> {
    let mut source = Sampler::new(&Spec::new(sampler, n), seed, &mut |_| {})?;
    source.plan(1)?;
    Ok(ShapeDraw {
        outline: Outline::new(source.draw(), LimitCurve::of(sampler)),
        attempts: source.attempts(),
        expected_attempts: pow(10.0, source.acceptance().attempts_log10),
        plain_attempts: pow(96.0 * pow(n.into(), 3.0), 0.25),
    })
}

/// Pictures of one walk of Algorithm 2 on its way from one cell to `n`.
pub fn growth(n: u32, seed: u64, progress: &mut dyn FnMut(f64)) -> Result<Vec<Outline>> {
    CORNER_WALK.check(n)?;
    let (mut walker, mut random) = (Walker::new(), Random::new(seed));
    let (mut pictures, mut cells) = (Vec::new(), 0);
    while cells < n {
        let next = ((f64::from(cells) * GROWTH_FACTOR) as u32).clamp(cells + 1, n);
        for _ in cells..next {
            walker.step(&mut random);
        }
        cells = next;
        pictures.push(Outline::new(walker.parts(), Some(LimitCurve::CornerWalk)));
        progress(f64::from(cells) / f64::from(n));
    }
    Ok(pictures)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_sampler_comes_nearest_to_its_own_curve() {
        let samplers = [SamplerId::Boltzmann, SamplerId::CornerWalk, SamplerId::Plancherel];
        for sampler in samplers {
            let parts = draw(sampler, 100_000, 1).unwrap().outline.parts.unwrap();
            let distance = |of| Outline::new(&parts, LimitCurve::of(of)).distance.unwrap();
            assert!(distance(sampler) < 0.06, "{sampler:?}");
            for other in samplers.into_iter().filter(|&other| other != sampler) {
                assert!(distance(other) > distance(sampler), "{sampler:?} on {other:?}");
            }
        }
        assert_eq!(draw(SamplerId::Slice, 40_000, 1).unwrap().outline.distance, None);
    }

    #[test]
    fn an_outline_lists_the_outer_corners() {
        let corners = Outline::new(&[7, 4, 4, 1], None).corners;
        assert_eq!(corners, [(1.75, 0.25), (1.0, 0.75), (0.25, 1.0)]);
        assert_eq!(Outline::new(&[], Some(LimitCurve::Uniform)).distance, None);
    }

    #[test]
    fn growth_ends_at_the_samplers_draw() {
        let pictures = growth(5000, 3, &mut |_| {}).unwrap();
        assert!(pictures.windows(2).all(|pair| pair[0].n < pair[1].n));
        assert_eq!(pictures.last(), Some(&draw(SamplerId::CornerWalk, 5000, 3).unwrap().outline));
    }
}
