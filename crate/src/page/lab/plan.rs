//! Choosing the groupings for a set, and finding the uniform law on them.

use dashu_int::UBig;
use dashu_ratio::Relaxed;

use super::bins::{Bins, MOST_BINS, Span};
use super::grouping::{LabGrouping, LabMeasure};
use crate::Result;
use crate::rules::{self, Rules};
use crate::sample::outcomes::{Outcomes, most_parts};

/// A set gets a table of its outcomes up to p(25) = 1,958 of them, if they are not too long.
const MOST_LISTED: u32 = 2000;
const MOST_LISTED_PARTS: u64 = 200_000;
/// A fair sampler's usual values leave out this much of the uniform law at either end.
const OUTER_SHARE: f64 = 1e-3;
/// In wider bins, Algorithm 1's few parts would all fall into one or two.
const WIDEST_FOR_FEW_PARTS: u32 = 4;

fn share(part: UBig, whole: &UBig) -> f64 {
    Relaxed::from_parts(part.into(), whole.clone()).to_f64().value()
}

/// The groupings for a set that is not empty. A histogram of a single bin is left out.
pub(super) fn groupings(
    outcomes: &Outcomes,
    count: &UBig,
    progress: &mut dyn FnMut(f64),
) -> Result<Vec<LabGrouping>> {
    use LabMeasure::*;
    let (measures, longest) = match outcomes {
        Outcomes::Partitions { n, rules } => ([LargestPart, Length], most_parts(*n, rules)),
        Outcomes::Tuples(tuples) => ([FirstEntry, LastEntry], tuples.length),
    };
    let mut groupings = match outcomes {
        _ if *count <= MOST_LISTED.into() && count * longest <= MOST_LISTED_PARTS.into() => {
            listed(outcomes.list()?, measures)
        }
        Outcomes::Partitions { n, rules } if rules.is_unrestricted() => unrestricted(*n, count)?,
        Outcomes::Partitions { n, rules } => under_rules(*n, rules, count, progress)?,
        Outcomes::Tuples(tuples) => {
            let weights = tuples.entry_weights().into_iter();
            let shares = Shares::from(tuples.offset, weights.map(|weight| share(weight, count)));
            let bins = Bins::for_all(shares.span()?, 0);
            measures.map(|measure| shares.histogram(measure, bins.clone())).into()
        }
    };
    let first = groupings[0].clone();
    groupings.retain(|grouping| grouping.measure == Outcome || grouping.cells.len() > 1);
    Ok(if groupings.is_empty() { vec![first] } else { groupings })
}

/// The uniform law of a measure: the share of each value from the `least` up.
struct Shares {
    least: u32,
    shares: Vec<f64>,
}

impl Shares {
    fn from(least: u32, shares: impl Iterator<Item = f64>) -> Self {
        Self { least, shares: shares.collect() }
    }

    fn between(&self, start: u32, end: u32) -> f64 {
        self.shares[(start - self.least) as usize..=(end - self.least) as usize].iter().sum()
    }

    fn span(&self) -> Result<Span> {
        let most = self.least + self.shares.len() as u32 - 1;
        span(self.least, most, |end| Ok(self.between(self.least, end)))
    }

    fn histogram(&self, measure: LabMeasure, bins: Bins) -> LabGrouping {
        let uniform = bins.ranges.iter().map(|&[start, end]| self.between(start, end)).collect();
        LabGrouping::histogram(measure, bins, uniform)
    }
}

/// The table of the outcomes, and then a histogram for each measure.
fn listed(list: Vec<Vec<u32>>, measures: [LabMeasure; 2]) -> Vec<LabGrouping> {
    let size = list.len() as f64;
    let histograms = measures.map(|measure| {
        let values: Vec<_> = list.iter().map(|outcome| measure.of(outcome)).collect();
        let (least, most) = values
            .iter()
            .fold((u32::MAX, 0), |(least, most), &value| (least.min(value), most.max(value)));
        let bins = Bins::for_usual(Span { least, low: least, high: most, most });
        let share = |&[start, end]: &[u32; 2]| {
            values.iter().filter(|value| (start..=end).contains(value)).count() as f64 / size
        };
        let uniform = bins.ranges.iter().map(share).collect();
        LabGrouping::histogram(measure, bins, uniform)
    });
    let uniform = vec![1.0 / size; list.len()];
    std::iter::once(LabGrouping::new(LabMeasure::Outcome, list, uniform))
        .chain(histograms)
        .collect()
}

/// By conjugation, the largest part and the number of parts have the same law.
fn unrestricted(n: u32, count: &UBig) -> Result<Vec<LabGrouping>> {
    let shares = Shares::from(1, largest_part_shares(n as usize, count.to_f64().value()));
    let span = Span { low: 1, ..shares.span()? };
    // Algorithm 1 makes about ln n parts, give or take √(ln n).
    let few_parts = (2.0 * libm::log(n.into())) as u32 + 4;
    let singles = if span.high > WIDEST_FOR_FEW_PARTS * MOST_BINS { few_parts } else { 0 };
    Ok(vec![
        shares.histogram(LabMeasure::LargestPart, Bins::for_all(span, 0)),
        shares.histogram(LabMeasure::Length, Bins::for_all(span, singles)),
    ])
}

/// For k = 1 to n, the share of the partitions of n whose largest part is k. Without that part,
/// they are the partitions of n − k into parts up to k, which the coin table counts.
fn largest_part_shares(n: usize, count: f64) -> impl Iterator<Item = f64> {
    let mut ways = vec![0.0; n + 1];
    ways[0] = 1.0;
    (1..=n).map(move |part| {
        for sum in part..n - part + 1 {
            ways[sum] += ways[sum - part];
        }
        ways[n - part] / count
    })
}

/// Finds the usual values from the distribution function.
fn span(least: u32, most: u32, mut share_up_to: impl FnMut(u32) -> Result<f64>) -> Result<Span> {
    let mut reach = |wanted: f64, mut low: u32, mut high: u32| {
        while low < high {
            let middle = low.midpoint(high);
            if share_up_to(middle)? < wanted { low = middle + 1 } else { high = middle }
        }
        Result::Ok(high)
    };
    let high = reach(1.0 - OUTER_SHARE, least, most)?;
    Ok(Span { least, low: reach(OUTER_SHARE, least, high)?, high, most })
}

/// Only fair samplers follow rules, so the usual values are enough.
///
/// One more rule gives the distribution function. If that is past a limit, the grouping is left out.
fn under_rules(
    n: u32,
    rules: &Rules,
    count: &UBig,
    progress: &mut dyn FnMut(f64),
) -> Result<Vec<LabGrouping>> {
    let expected_counts = f64::from(2 * (MOST_BINS + 2 * n.max(1).ilog2() + 2));
    let mut counts = 0.0;
    let mut grouping = |measure| {
        let fixed = if measure == LabMeasure::Length { rules.length } else { rules.largest_part };
        let mut share_up_to = |end: u32| {
            let mut capped = rules.clone();
            let cap = if measure == LabMeasure::Length {
                &mut capped.max_length
            } else {
                &mut capped.max_part
            };
            *cap = Some(cap.map_or(end, |cap| cap.min(end)));
            counts += 1.0;
            progress(f64::min(counts / expected_counts, 1.0));
            Ok(share(rules::count(n, &capped, &mut |_| {})?, count))
        };
        let bins = Bins::for_usual(match fixed {
            Some(value) => Span { least: value, low: value, high: value, most: value },
            None => span(1, n, &mut share_up_to)?,
        });
        let (mut uniform, mut below) = (Vec::new(), 0.0);
        for (place, &[_, end]) in bins.ranges.iter().enumerate() {
            let up_to = if place + 1 == bins.ranges.len() { 1.0 } else { share_up_to(end)? };
            uniform.push(f64::max(up_to - below, 0.0));
            below = up_to;
        }
        Ok(LabGrouping::histogram(measure, bins, uniform))
    };
    match [grouping(LabMeasure::LargestPart), grouping(LabMeasure::Length)] {
        [Err(error), Err(_)] => Err(error),
        groupings => Ok(groupings.into_iter().flatten().collect()),
    }
}
