//! The film of multiplying in one more factor, with the coefficients as bars.
//!
//! Each term of the factor makes a copy of the old bars, which slides right by its exponent and
//! lands on top of those that are there. For z = −1, the bars above and below the axis then cancel.

use dashu_int::UBig;
use serde::Serialize;

use crate::Result;
use crate::series::{Coefficient as SeriesCoefficient, Factor, Product, Term};

/// Past this many sliding bars, the old ones simply grow to their new heights.
const MOST_BARS: usize = 2500;

/// From the product without its last factor to the whole product.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct SeriesFilm {
    /// The bars at the start, once they have landed, and if signs cancel, after that too. Every
    /// frame lists the same bars in the same order.
    pub frames: Vec<Vec<SeriesBar>>,
    /// The outcome, with what the factor has added set on top of what was there.
    pub settled: Vec<SeriesBar>,
    /// Those of the whole product.
    pub coefficients: Vec<SeriesCoefficient>,
}

/// A bar at the power `at`, which reaches `from` one height `to` another.
#[derive(Debug, Clone, Copy, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct SeriesBar {
    pub at: u32,
    pub from: f64,
    pub to: f64,
    /// Whether it comes from a term other than 1.
    pub added: bool,
}

/// The film of the last of `factors`, up to q^`degree`. With `signed`, z is −1.
pub fn series_film(factors: &[Factor], degree: u32, signed: bool) -> Result<SeriesFilm> {
    let product = Product::new(factors)?;
    let earlier =
        Product::new(&factors[..factors.len().saturating_sub(1)])?.coefficients(degree)?;
    let coefficients = product.coefficients(degree)?;
    let bars = |coefficients: &[SeriesCoefficient], unsigned: fn(&SeriesCoefficient) -> &UBig| {
        let height = |each: &SeriesCoefficient| {
            if signed { each.signed.to_f64().value() } else { unsigned(each).to_f64().value() }
        };
        let bar = |(at, each)| SeriesBar { at, from: 0.0, to: height(each), added: false };
        (0..).zip(coefficients).map(bar).collect::<Vec<_>>()
    };
    let before = bars(&earlier, |each| &each.ways);
    let after = bars(&coefficients, |each| &each.ways);
    let kept = bars(&coefficients, |each| &each.kept);
    let on_top =
        |(kept, all): (&SeriesBar, &SeriesBar)| SeriesBar { from: kept.to, added: true, ..*all };
    let settled = kept.iter().copied().chain(kept.iter().zip(&after).map(on_top)).collect();

    let terms = product.last_terms(degree)?;
    let present: Vec<_> = before.iter().copied().filter(|bar| bar.to != 0.0).collect();
    let frames = if present.len() * terms.len() > MOST_BARS {
        vec![before, after]
    } else {
        sliding(&present, &terms, &after, signed)
    };
    Ok(SeriesFilm { frames, settled, coefficients })
}

fn sliding(
    old: &[SeriesBar],
    terms: &[Term],
    after: &[SeriesBar],
    signed: bool,
) -> Vec<Vec<SeriesBar>> {
    // Each power has two piles, one below the axis and one above.
    let mut piles = vec![[0.0; 2]; after.len()];
    let side = |height: f64| usize::from(height > 0.0);
    let (mut start, mut landed) = (Vec::new(), Vec::new());
    for &Term { exponent, parts } in terms {
        for bar in old.iter().filter(|bar| ((bar.at + exponent) as usize) < after.len()) {
            let (at, added) = (bar.at + exponent, exponent > 0);
            let height = if signed && parts % 2 == 1 { -bar.to } else { bar.to };
            let pile = &mut piles[at as usize][side(height)];
            start.push(SeriesBar { added, ..*bar });
            landed.push(SeriesBar { at, from: *pile, to: *pile + height, added });
            *pile += height;
        }
    }
    if !signed {
        return vec![start, landed];
    }
    // The smaller pile shrinks to nothing, and the larger to the coefficient.
    let cancel = |bar: &SeriesBar| {
        let at = bar.at as usize;
        let left = (after[at].to / piles[at][side(bar.to)]).max(0.0);
        SeriesBar { from: bar.from * left, to: bar.to * left, ..*bar }
    };
    let cancelled = landed.iter().map(cancel).collect();
    vec![start, landed, cancelled]
}
