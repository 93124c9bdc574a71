//! The method for any mix of rules: admit the allowed sizes one at a time, smallest first.
//!
//! A layer holds, for a partition that is begun with `used` parts and lacks `rest`, the ways to
//! finish it from the sizes admitted so far. The parts already used are larger than those sizes,
//! so at size k only used·k + rest ≤ n matters. That is n²/2k entries, n² ln n / 2 over all k.

use std::collections::VecDeque;

use dashu_int::UBig;

use super::cost::Cost;
use super::numbers::{Numbers, to_big};
use super::plan::{Plan, Size};
use crate::Result;

/// One row for each number of parts used, and in it one entry for each rest.
#[derive(Debug, Clone)]
pub(crate) struct Layer {
    shape: Shape,
    ways: Numbers,
}

#[derive(Debug, Clone, Copy)]
struct Shape {
    sum: u32,
    /// Each part used is at least this, so each row is this much shorter than the one before.
    floor: u32,
    last_row: u32,
    /// Whether the last row also stands for every greater number of parts.
    is_open: bool,
}

impl Shape {
    fn new(plan: &Plan, floor: u32) -> Self {
        let last_row = match (plan.bounded_above, plan.bounded_below) {
            (true, _) => plan.longest,
            (false, true) => plan.shortest,
            (false, false) => 0,
        };
        Self { sum: plan.sum, floor, last_row, is_open: !plan.bounded_above }
    }

    fn rows(self) -> u32 {
        self.last_row.min(self.sum / self.floor) + 1
    }

    #[inline]
    fn row_for(self, used: u32) -> Option<u32> {
        (self.is_open || used <= self.last_row).then_some(used.min(self.last_row))
    }

    fn row_length(self, row: u32) -> usize {
        (self.sum - row * self.floor) as usize + 1
    }

    /// The entries in the rows before `row`.
    #[inline]
    fn before(self, row: u32) -> u64 {
        let row = u64::from(row);
        row * (u64::from(self.sum) + 1) - u64::from(self.floor) * (row * row - row) / 2
    }

    fn entries(self) -> u64 {
        self.before(self.rows())
    }
}

impl Layer {
    /// With no size admitted, a partition can only stop: when nothing lacks and its length is right.
    fn first(plan: &Plan) -> Self {
        let shape = Shape::new(plan, plan.sizes.first().map_or(1, |size| size.part));
        let mut ways = Numbers::zeros(shape.entries() as usize, plan.width());
        for row in (0..shape.rows()).filter(|&row| !plan.bounded_below || row >= plan.shortest) {
            ways.get_mut(shape.before(row) as usize)[0] = 1;
        }
        Self { shape, ways }
    }

    /// The ways to finish, or `None` if `used` is already too many.
    #[inline]
    pub fn ways(&self, used: u32, rest: u32) -> Option<&[u64]> {
        let row = self.shape.row_for(used)?;
        Some(self.ways.get(self.shape.before(row) as usize + rest as usize))
    }

    /// The whole count, once every size is admitted.
    pub fn total(&self) -> UBig {
        to_big(self.ways.get(self.shape.sum as usize))
    }

    /// A copy of the entries that matter when the parts used are at least `floor`.
    pub fn cropped(&self, floor: u32) -> Self {
        let shape = Shape { floor, ..self.shape };
        let mut ways = Numbers::with_capacity(shape.entries() as usize, self.ways.width());
        for row in 0..shape.rows() {
            ways.extend(self.ways.run(self.shape.before(row) as usize, shape.row_length(row)));
        }
        Self { shape, ways }
    }

    /// Multiplies by (1 − x^(copies+1)) / (1 − x), where x takes one part of this size.
    fn admit(&mut self, Size { part, copies }: Size) {
        self.multiply(part, copies + 1);
        self.divide(part, 1);
    }

    /// Undoes [`admit`](Self::admit), for plans with a gap below 2.
    pub fn withdraw(&mut self, Size { part, copies }: Size) {
        self.multiply(part, 1);
        self.divide(part, copies + 1);
    }

    /// Admits a size that may be followed only by the sizes in `earlier`.
    fn admit_apart(&mut self, part: u32, earlier: &Self) {
        for (target, source_row, count) in moves(self.shape, part, 1) {
            let run = earlier.ways.run(earlier.shape.before(source_row) as usize, count);
            self.ways.add_run(target, run);
        }
    }

    fn multiply(&mut self, part: u32, copies: u32) {
        for (target, source_row, count) in moves(self.shape, part, copies) {
            self.ways.subtract_falling(target, self.shape.before(source_row) as usize, count);
        }
    }

    fn divide(&mut self, part: u32, copies: u32) {
        for (target, source_row, count) in moves(self.shape, part, copies).rev() {
            self.ways.add_rising(target, self.shape.before(source_row) as usize, count);
        }
    }
}

/// What taking `copies` of `part` does to each row that allows it: the place of the first entry
/// whose rest is large enough, the row that it leads to, and the number of such entries.
fn moves(
    shape: Shape,
    part: u32,
    copies: u32,
) -> impl DoubleEndedIterator<Item = (usize, u32, usize)> {
    let (live, taken) = (Shape { floor: part, ..shape }, (part * copies) as usize);
    (0..live.rows()).filter_map(move |row| {
        let count = live.row_length(row).checked_sub(taken).filter(|&count| count > 0)?;
        Some((shape.before(row) as usize + taken, shape.row_for(row + copies)?, count))
    })
}

/// The cost of one [`build`], and the digits it takes to keep every layer as well.
pub(crate) fn cost(plan: &Plan) -> (Cost, f64) {
    let digits = |size: &Size| Shape::new(plan, size.part).entries() as f64 * plan.width() as f64;
    let all: f64 = plan.sizes.iter().map(digits).sum();
    let held = if plan.gap < 2 { 1 } else { plan.gap as usize };
    let first = plan.sizes.first().map_or(1.0, digits);
    (
        Cost { steps: all, digits: first + plan.sizes.iter().take(held).map(digits).sum::<f64>() },
        all,
    )
}

/// Admits every size. `visit` sees each size with the layer just before it is admitted.
pub(crate) fn build(
    plan: &Plan,
    progress: &mut dyn FnMut(f64),
    mut visit: impl FnMut(Size, &Layer),
) -> Layer {
    let mut layer = Layer::first(plan);
    let mut recent = VecDeque::new();
    let work = |size: &Size| Shape::new(plan, size.part).entries() as f64;
    let (mut done, total) = (0.0, plan.sizes.iter().map(work).sum::<f64>());
    for &size in &plan.sizes {
        visit(size, &layer);
        if plan.gap < 2 {
            layer.admit(size);
        } else {
            // `recent` holds the layer as it was before each size that lies within the gap of this
            // one. So its oldest copy has admitted exactly the sizes that may stand beside this
            // one.
            recent.retain(|copy: &Layer| size.part - copy.shape.floor < plan.gap);
            recent.push_back(layer.cropped(size.part));
            layer.admit_apart(size.part, &recent[0]);
        }
        done += work(&size);
        progress(done / total);
    }
    layer
}

pub(super) fn count(plan: &Plan, progress: &mut dyn FnMut(f64)) -> Result<UBig> {
    cost(plan).0.check()?;
    Ok(build(plan, progress, |_, _| {}).total())
}
