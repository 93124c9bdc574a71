//! JavaScript calls for generating functions.

use super::answer::Whole;
use crate::series::{
    Coefficient as SeriesCoefficient, Factor as SeriesFactor, Grid as SeriesGrid, Product,
    Ways as SeriesWays,
};

calls! {
    in Internal;

    /// The highest power of q in the product, or null if the series never ends.
    seriesDegree(factors: Vec<SeriesFactor>) -> Option<u64> = Product::new(factors)?.degree();
    /// The product multiplied out, up to q to the `degree`.
    seriesCoefficients(factors: Vec<SeriesFactor>, degree: u32) -> Vec<SeriesCoefficient> =
        Product::new(factors)?.coefficients(degree)?;
    /// The same, split by the number of parts.
    seriesGrid(factors: Vec<SeriesFactor>, degree: u32) -> SeriesGrid =
        Product::new(factors)?.grid(degree)?;
    /// Up to `limit` ways to make `total`, from the index `start` on; with `parts`, of that length.
    seriesWays(factors: Vec<SeriesFactor>, total: u32, start: Whole, limit: u32, [parts: u32])
        -> SeriesWays = Product::new(factors)?.ways(total, parts, &start.0, limit)?;
}
