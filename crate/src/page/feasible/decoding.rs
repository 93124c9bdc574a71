//! Locey's method told step by step: a number line that splits by the next part, again and again.

use dashu_int::UBig;
use serde::Serialize;

use super::set::FeasibleSet;
use crate::Result;
use crate::order::by_rows::Boxes;
use crate::rules::RulesError;
use crate::sample::Random;

/// A line with more choices than this shows neighbouring ones as one stretch.
const MOST_STRETCHES: u32 = 48;

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Decoding {
    /// One for each part.
    pub lines: Vec<NumberLine>,
}

/// One step of the decoding: the `count` ways to share out `total` lie on a line, numbered from 1,
/// and way number `x` is wanted.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct NumberLine {
    pub total: u32,
    #[serde(with = "crate::big")]
    pub count: UBig,
    #[serde(with = "crate::big")]
    pub x: UBig,
    /// Where the middle of `x` lies, as a share of the line.
    pub marker: f64,
    /// The part that `x` stands for.
    pub part: u32,
    /// The ways with a smaller part.
    #[serde(with = "crate::big")]
    pub before: UBig,
    pub stretches: Vec<Stretch>,
}

/// The ways whose next part is from `least` to `most`. The part that is taken stands alone.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Stretch {
    pub least: u32,
    pub most: u32,
    /// Its last number.
    #[serde(with = "crate::big")]
    pub last: UBig,
    /// Where it ends, as a share of the line.
    pub end: f64,
}

fn share(part: &UBig, whole: &UBig) -> f64 {
    ((part << 53usize) / whole).to_f64().value() / (1u64 << 53) as f64
}

/// Decodes `x`, counted from 1, or else a uniform one drawn from `seed`.
pub(crate) fn decode(
    set: FeasibleSet,
    x: Option<UBig>,
    seed: u64,
    progress: &mut dyn FnMut(f64),
) -> Result<Decoding> {
    let (method, base, mut cells) = (set.by_rows()?, set.least_part(), set.spare_cells());
    let mut count = method.count();
    let mut x = x.unwrap_or_else(|| Random::new(seed).below_big(&count) + 1u8);
    if x.is_zero() || x > count {
        return Err(RulesError::PlaceOutOfRange { count }.into());
    }
    let (mut boxes, mut high, mut lines) = (method.boxes(), cells, Vec::new());
    for rows in (1..=set.parts).rev() {
        let low = cells.div_ceil(rows);
        boxes.prepare(cells, low);
        let row = least_holding(&boxes, cells, low, high, &x);
        let before = boxes.count_below(cells, row);
        let mut least = low;
        let stretch = |most: u32| {
            let last = boxes.count(cells, most);
            let least = std::mem::replace(&mut least, most + 1);
            Stretch { least: least + base, most: most + base, end: share(&last, &count), last }
        };
        let stretches = stretch_ends(&boxes, cells, [low, row, high], &count)
            .into_iter()
            .map(stretch)
            .collect();
        let marker = share(&(2u8 * &x - 1u8), &(2u8 * &count));
        let (next_count, next_x) = (boxes.count(cells, row) - &before, &x - &before);
        lines.push(NumberLine {
            total: cells + base * rows,
            count,
            x,
            marker,
            part: row + base,
            before,
            stretches,
        });
        (count, x, cells, high) = (next_count, next_x, cells - row, row.min(cells - row));
        boxes.drop_row();
        progress(1.0 - (f64::from(rows) / f64::from(set.parts)).powi(3));
    }
    Ok(Decoding { lines })
}

/// The fewest columns from `low` to `high` whose box holds at least `x` diagrams.
fn least_holding(boxes: &Boxes, cells: u32, mut low: u32, mut high: u32, x: &UBig) -> u32 {
    while low < high {
        let middle = (low + high) / 2;
        if boxes.count(cells, middle) >= *x { high = middle } else { low = middle + 1 }
    }
    low
}

/// The part at which each stretch of the line ends. With few choices each has a stretch. With many,
/// the line is cut into about equal shares, and the part `taken` gets a stretch of its own.
fn stretch_ends(boxes: &Boxes, cells: u32, [low, taken, high]: [u32; 3], count: &UBig) -> Vec<u32> {
    if high - low < MOST_STRETCHES {
        return (low..=high).collect();
    }
    let quantile =
        |step: u32| least_holding(boxes, cells, low, high, &(count * step / MOST_STRETCHES));
    let mut ends: Vec<_> = (1..MOST_STRETCHES).map(quantile).collect();
    ends.extend([taken.saturating_sub(1).max(low), taken, high]);
    ends.sort_unstable();
    ends.dedup();
    ends
}
