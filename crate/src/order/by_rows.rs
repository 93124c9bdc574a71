//! Ranking the diagrams in a box, row by row: Locey's method, for all indices together.
//!
//! The next row is the least K for which the box of the N rows left and K columns holds more
//! diagrams than the index. By the q-binomial theorem that box has the generating function
//!
//! Σⱼ (−1)^j q^(jK + j(j+1)/2) / ((q)ⱼ (q)ₙ₋ⱼ), where (q)ⱼ = (1−q)(1−q²)…(1−q^j).
//!
//! The series 1/((q)ⱼ (q)ₙ₋ⱼ) do not depend on K. So one set of them for each row answers every
//! K of every index, and there is no table over all three of cells, rows and columns.

use dashu_int::UBig;

use super::found::Found;
use crate::Result;
use crate::limits::rules::RULES_STEPS;
use crate::rules::cost::{Cost, width_for};
use crate::rules::numbers::{Numbers, add, is_less, subtract, to_big};
use crate::rules::shortcuts::BoxPlan;

#[derive(Debug, Clone)]
pub(crate) struct ByRows {
    box_plan: BoxPlan,
    /// 1/(q)ₙ for all the rows.
    series: Numbers,
}

/// The boxes with one number of rows.
pub(crate) struct Boxes {
    rows: u32,
    /// The series for j = 0, 1, …, one after the other.
    series: Numbers,
    starts: Vec<usize>,
}

/// How many coefficients each series needs, for up to `cells` cells and at least `columns` columns.
fn lengths(cells: u32, rows: u32, columns: u32) -> impl Iterator<Item = usize> {
    (0..=rows).scan(cells, move |rest, j| {
        *rest = rest.checked_sub(if j == 0 { 0 } else { columns + j })?;
        Some(*rest as usize + 1)
    })
}

impl Boxes {
    /// Gets ready to count up to `cells` cells in `columns` columns or more.
    pub fn prepare(&mut self, cells: u32, columns: u32) {
        self.series.truncate(cells as usize + 1);
        self.series.narrow(width_for(cells, self.rows));
        self.series.reserve(lengths(cells, self.rows, columns).skip(1).sum());
        self.starts.truncate(1);
        for (j, length) in (0..).zip(lengths(cells, self.rows, columns)).skip(1) {
            let start = self.series.len();
            self.series.repeat(self.starts[j as usize - 1], length);
            self.series.multiply(start, self.rows - j + 1);
            self.series.divide(start, j);
            self.starts.push(start);
        }
    }

    pub fn drop_row(&mut self) {
        self.series.truncate(self.starts.get(1).copied().unwrap_or(self.series.len()));
        self.starts.truncate(1);
        self.series.multiply(0, self.rows);
        self.rows -= 1;
    }

    /// The diagrams of `cells` cells with no row above `columns`.
    pub fn count(&self, cells: u32, columns: u32) -> UBig {
        let mut total = vec![0; self.series.width()];
        self.count_into(&mut total, cells, columns);
        to_big(&total)
    }

    /// The diagrams whose first row is shorter than `row`.
    pub fn count_below(&self, cells: u32, row: u32) -> UBig {
        if row > cells.div_ceil(self.rows) { self.count(cells, row - 1) } else { UBig::ZERO }
    }

    fn count_into(&self, total: &mut [u64], cells: u32, columns: u32) {
        total.fill(0);
        for (j, length) in lengths(cells, self.rows, columns).enumerate() {
            let term = self.series.get(self.starts[j] + length - 1);
            if j % 2 == 0 { add(total, term) } else { subtract(total, term) }
        }
    }

    /// Finds the first row, at most `high`, and takes those with a shorter one off `index`.
    fn take_row(&self, index: &mut [u64], cells: u32, mut high: u32, spare: &mut [u64]) -> u32 {
        let (mut probe, mut below) = spare.split_at_mut(index.len());
        below.fill(0);
        // A row is seldom much shorter than the one before, so the search strides down from there.
        let (mut low, mut stride) = (cells.div_ceil(self.rows), 1);
        while low < high {
            let columns = high.saturating_sub(stride).max(low + (high - low - 1) / 2);
            self.count_into(probe, cells, columns);
            if is_less(index, probe) {
                (high, stride) = (columns, stride.saturating_mul(2));
            } else {
                (low, stride) = (columns + 1, u32::MAX);
                std::mem::swap(&mut probe, &mut below);
            }
        }
        subtract(index, below);
        low
    }
}

impl ByRows {
    /// The cost of the worst case, a diagram with equal rows. Each row takes two passes over its
    /// tables. These shrink with the square of the rows left, so on average they are a third of the
    /// first row's: hence the factor 2/3.
    pub fn cost(box_plan: &BoxPlan) -> Cost {
        let BoxPlan { cells, rows, .. } = *box_plan;
        let entries: f64 = lengths(cells, rows, cells.div_ceil(rows)).map(|len| len as f64).sum();
        let width = width_for(cells, rows) as f64;
        let steps = f64::from(rows.min(cells)) * entries * width * 2.0 / 3.0;
        Cost { steps, digits: (entries + 2.0 * f64::from(cells)) * width }
    }

    pub fn new(box_plan: BoxPlan, progress: &mut dyn FnMut(f64)) -> Result<Self> {
        Self::cost(&box_plan).check()?;
        let mut series = Numbers::one(box_plan.cells, width_for(box_plan.cells, box_plan.rows));
        let passes = box_plan.rows.min(box_plan.cells);
        for power in 1..=passes {
            series.divide(0, power);
            progress(f64::from(power) / f64::from(passes));
        }
        Ok(Self { box_plan, series })
    }

    pub fn boxes(&self) -> Boxes {
        Boxes { rows: self.box_plan.rows, series: self.series.clone(), starts: vec![0] }
    }

    pub fn count(&self) -> UBig {
        let BoxPlan { cells, rows, columns, .. } = self.box_plan;
        if columns < cells.div_ceil(rows) {
            return UBig::ZERO;
        }
        let mut boxes = self.boxes();
        boxes.prepare(cells, columns);
        boxes.count(cells, columns)
    }

    pub fn terms(&self, parts: &[u32]) -> Vec<UBig> {
        let (mut boxes, mut cells) = (self.boxes(), self.box_plan.cells);
        let term = |(row, part): (u32, &u32)| {
            let length = part - self.box_plan.step(row);
            boxes.prepare(cells, length.saturating_sub(1));
            let term = boxes.count_below(cells, length);
            boxes.drop_row();
            cells -= length;
            term
        };
        (0..).zip(parts).map(term).collect()
    }

    pub(super) fn decode(
        &self,
        indices: &[UBig],
        found: &mut Found,
        progress: &mut dyn FnMut(f64),
    ) -> Result<()> {
        let BoxPlan { cells, rows, columns, .. } = self.box_plan;
        let terms = lengths(cells, rows, cells.div_ceil(rows)).count() * self.series.width();
        RULES_STEPS.check(indices.len() as u64 * u64::from(rows) * terms as u64)?;
        let mut indices = Numbers::from_big(indices, self.series.width());
        // For each index, the cells it lacks and the length of its last row.
        let mut all = vec![(cells, columns); indices.len()];
        let mut boxes = self.boxes();
        for row in 0..rows {
            let lacking = all.iter().map(|&(cells, _)| cells).filter(|&cells| cells > 0);
            let (least, most) = (lacking.clone().min().unwrap_or(0), lacking.max().unwrap_or(0));
            boxes.prepare(most, least.div_ceil(boxes.rows));
            indices.narrow(boxes.series.width());
            let mut spare = vec![0; 2 * indices.width()];
            for (place, (cells, last)) in all.iter_mut().enumerate() {
                *last =
                    boxes.take_row(indices.get_mut(place), *cells, *last.min(cells), &mut spare);
                *cells -= *last;
                match *last + self.box_plan.step(row) {
                    0 => {}
                    part => found.push(place, part)?,
                }
            }
            boxes.drop_row();
            progress(1.0 - (f64::from(most) / f64::from(cells.max(1))).powf(1.5));
        }
        Ok(())
    }
}
