//! JavaScript calls for the films of draws and of products. A bijection's comes with its image.

use crate::page::film::draw::{DrawFilm, draw_film};
use crate::page::film::series::{SeriesFilm, series_film};
use crate::sample::Spec;
use crate::series::Factor as SeriesFactor;

calls! {
    in Internal;

    /// The draw from `seed` that follows `earlier` others, step by step.
    drawFilm(spec: Spec, seed: u64, earlier: u32) -> DrawFilm = draw_film(&spec, seed, earlier)?;
    /// How the last factor is multiplied in, up to q to the `degree`; if `signed`, for z = −1.
    seriesFilm(factors: Vec<SeriesFactor>, degree: u32, signed: bool) -> SeriesFilm =
        series_film(&factors, degree, signed)?;
}
