//! JavaScript calls for limit shapes.

use super::clock::report_progress;
use crate::page::shape::{self, LimitCurve, Outline, ShapeDraw};
use crate::sample::SamplerId;

type Point = (f64, f64);

#[wasm_bindgen::prelude::wasm_bindgen(typescript_custom_section)]
const POINT: &str = "export type Point = [number, number];";

calls! {
    in Internal;

    /// The rescaled outline of one draw.
    shapeDraw(sampler: SamplerId, n: u32, seed: u64) -> ShapeDraw = shape::draw(sampler, n, seed)?;
    /// Outlines of one walk of Algorithm 2 as it grows.
    shapeGrowth(n: u32, seed: u64) -> Vec<Outline> = shape::growth(n, seed, &mut report_progress)?;
    /// The curve that the sampler's draws settle on; no points if there is none.
    limitCurve(sampler: SamplerId) -> Vec<Point> =
        LimitCurve::of(sampler).map(LimitCurve::points).unwrap_or_default();
}
