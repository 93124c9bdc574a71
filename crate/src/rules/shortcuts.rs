//! Faster counts for rules with a known generating function. Each takes about √n passes over one
//! series, where the general method takes n. Below, (q)ⱼ is (1−q)(1−q²)…(1−q^j).

use dashu_int::UBig;

use super::cost::{Cost, width_for};
use super::numbers::{Numbers, add, subtract, to_big};
use super::plan::Plan;
use crate::Result;
use crate::count::partition_numbers;
use crate::limits::count::PARTITION_TABLE;

type Progress<'a> = &'a mut dyn FnMut(f64);

/// The count, if one of the shortcuts applies.
pub(super) fn count(plan: &Plan, progress: Progress) -> Option<Result<UBig>> {
    let any_length = !plan.bounded_above && !plan.bounded_below;
    let Some((low, high)) = plan.free_interval() else {
        let copies = plan.sizes.first()?.copies;
        let is_even = plan.sizes.iter().all(|size| size.copies == copies.min(plan.sum / size.part));
        let applies = any_length && is_even && plan.interval()? == (1, plan.sum);
        return (applies && has_table(plan.sum)).then(|| with_copies(plan.sum, copies));
    };
    if let Some(box_plan) = BoxPlan::of(plan) {
        Some(in_box(box_plan.cells, box_plan.rows, box_plan.columns, progress))
    } else if low == 1 && plan.gap == 0 {
        let mut up_to = |length| in_box(plan.sum, length, high, progress);
        Some(up_to(plan.longest).and_then(|all| Ok(all - up_to(plan.shortest - 1)?)))
    } else if high < plan.sum {
        None
    } else if any_length && plan.gap == 0 && low < plan.longest && has_table(plan.sum) {
        Some(without_small_parts(plan.sum, low, progress))
    } else {
        Some(length_by_length(plan, low, progress))
    }
}

/// A plan whose partitions are the diagrams of `cells` cells in a box, each with the same
/// staircase added: `base` to the last row, and `gap` more to each row above.
#[derive(Debug, Clone, Copy)]
pub(crate) struct BoxPlan {
    pub cells: u32,
    pub rows: u32,
    pub columns: u32,
    pub base: u32,
    pub gap: u32,
}

impl BoxPlan {
    pub fn of(plan: &Plan) -> Option<Self> {
        let (low, high) = plan.free_interval()?;
        let (rows, gap) = (plan.longest, plan.gap);
        if plan.shortest == rows {
            let cells = plan.sum - staircase(rows, low, gap);
            Some(Self { cells, rows, columns: high - low - (rows - 1) * gap, base: low, gap })
        } else {
            let box_plan = Self { cells: plan.sum, rows, columns: high, base: 0, gap };
            (low == 1 && gap == 0 && !plan.bounded_below).then_some(box_plan)
        }
    }

    /// The staircase's share of a row, counted from 0.
    pub fn step(&self, row: u32) -> u32 {
        self.base + (self.rows - 1 - row) * self.gap
    }
}

/// The least sum of `length` parts. Up to a plan's longest length it is within the plan's sum.
fn staircase(length: u32, low: u32, gap: u32) -> u32 {
    (0..length).map(|row| low + row * gap).sum()
}

fn has_table(n: u32) -> bool {
    PARTITION_TABLE.check(n).is_ok()
}

/// The series Σ p(m) q^m up to q^`n`, if that and some more passes over it are affordable.
fn all_partitions(n: u32, passes: u32) -> Result<Numbers> {
    let width = width_for(n, n);
    Cost::of_passes(passes, n, width).check()?;
    Ok(Numbers::from_big(&partition_numbers(n)?, width))
}

/// The diagrams of `n` cells in a box: a coefficient of a Gaussian binomial.
fn in_box(n: u32, rows: u32, columns: u32, progress: Progress) -> Result<UBig> {
    let (short, long) = (rows.min(columns).min(n), rows.max(columns));
    if long >= n && short > 3 * n.isqrt() && has_table(n) {
        return without_large_parts(n, short, progress);
    }
    let width = width_for(n, short);
    Cost::of_passes(short + short.min(n.saturating_sub(long)), n, width).check()?;
    let mut series = Numbers::one(n, width);
    for i in 1..=short {
        series.multiply(0, long + i);
        series.divide(0, i);
        progress(f64::from(i) / f64::from(short));
    }
    Ok(to_big(series.get(n as usize)))
}

/// Parts up to k. Euler: the product of 1 − q^i over i > k is Σ (−1)^j q^(jk + j(j+1)/2) / (q)ⱼ.
fn without_large_parts(n: u32, k: u32, progress: Progress) -> Result<UBig> {
    let mut series = all_partitions(n, n / k)?;
    let mut total = series.get(n as usize).to_vec();
    let (mut rest, mut j) = (n, 1);
    while rest >= k + j {
        rest -= k + j;
        series.truncate(rest as usize + 1);
        series.divide(0, j);
        let combine = if j % 2 == 0 { add } else { subtract };
        combine(&mut total, series.get(rest as usize));
        progress(1.0 - f64::from(rest) / f64::from(n));
        j += 1;
    }
    Ok(to_big(&total))
}

/// Parts from `low` up: cancel the factors of the smaller ones.
fn without_small_parts(n: u32, low: u32, progress: Progress) -> Result<UBig> {
    let mut series = all_partitions(n, low)?;
    for part in 1..low {
        series.multiply(0, part);
        progress(f64::from(part) / f64::from(low));
    }
    Ok(to_big(series.get(n as usize)))
}

/// No bound on the size: with the staircase taken off, those of length l are counted by 1/(q)ₗ.
fn length_by_length(plan: &Plan, low: u32, progress: Progress) -> Result<UBig> {
    Cost::of_passes(plan.longest, plan.sum, plan.width()).check()?;
    let mut series = Numbers::one(plan.sum, plan.width());
    let mut total = UBig::ZERO;
    let mut rest = plan.sum;
    for length in 1..=plan.longest {
        rest -= low + (length - 1) * plan.gap;
        series.truncate(rest as usize + 1);
        series.divide(0, length);
        if length >= plan.shortest {
            total += to_big(series.get(rest as usize));
        }
        progress(f64::from(length) / f64::from(plan.longest));
    }
    Ok(total)
}

/// At most c copies: Σ p(m) q^m times the pentagonal series in q^(c+1).
fn with_copies(n: u32, copies: u32) -> Result<UBig> {
    let numbers = partition_numbers(n)?;
    let term = |pentagonal: u64| {
        let rest = u64::from(n).checked_sub(pentagonal * (u64::from(copies) + 1));
        rest.map_or(UBig::ZERO, |rest| numbers[rest as usize].clone())
    };
    let mut by_sign = [term(0), UBig::ZERO];
    for k in 1..=u64::from(n.isqrt()) {
        by_sign[(k % 2) as usize] += term(k * (3 * k - 1) / 2) + term(k * (3 * k + 1) / 2);
    }
    Ok(&by_sign[0] - &by_sign[1])
}
