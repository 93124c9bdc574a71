//! Choosing the groupings for a set, and finding the uniform law on them.

use dashu_int::UBig;
use dashu_ratio::Relaxed;

use super::grouping::{LabGrouping, LabMeasure, MOST_BINS};
use crate::Result;
use crate::rules::{self, Rules};
use crate::sample::outcomes::{Outcomes, most_parts};

/// A set gets a table of its outcomes up to p(25) = 1,958 of them, if they are not too long.
const MOST_LISTED: u32 = 2000;
const MOST_LISTED_PARTS: u64 = 200_000;
/// The outer bins of a histogram are open, and take about this much of the uniform law.
const OUTER_SHARE: f64 = 1e-3;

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
    let mut groupings = Vec::new();
    if *count <= MOST_LISTED.into() && count * longest <= MOST_LISTED_PARTS.into() {
        let list = outcomes.list()?;
        let size = list.len() as f64;
        for measure in measures {
            let mut values: Vec<_> = list.iter().map(|outcome| measure.of(outcome)).collect();
            values.sort_unstable();
            let (least, most) = (values[0], values[values.len() - 1]);
            let up_to = |end| Ok(values.partition_point(|&value| value <= end) as f64 / size);
            groupings.push(LabGrouping::histogram(measure, [least, least, most, most], up_to)?);
        }
        let uniform = vec![1.0 / size; list.len()];
        groupings.insert(0, LabGrouping::new(Outcome, list, uniform));
    } else {
        groupings = match outcomes {
            Outcomes::Partitions { n, rules } if rules.is_unrestricted() => {
                // By conjugation both measures have one law. Bins start at 1 to show Algorithm 1.
                let shares = largest_part_shares(*n, count);
                let range = [1, 1, shares.len() as u32 - 1, *n];
                twins(
                    measures,
                    LabGrouping::histogram(LargestPart, range, |end| Ok(shares[end as usize]))?,
                )
            }
            Outcomes::Partitions { n, rules } => under_rules(*n, rules, count, progress)?,
            Outcomes::Tuples(tuples) => {
                let mut sum = UBig::ZERO;
                let running = tuples.entry_weights().into_iter().map(|weight| {
                    sum += weight;
                    share(sum.clone(), count)
                });
                let shares: Vec<_> = running.collect();
                let up_to = |end: u32| Ok(shares[(end - tuples.offset) as usize]);
                let range = range(tuples.offset, tuples.offset + shares.len() as u32 - 1, up_to)?;
                twins(measures, LabGrouping::histogram(FirstEntry, range, up_to)?)
            }
        };
    }
    let first = groupings[0].clone();
    groupings.retain(|grouping| grouping.measure == Outcome || grouping.cells.len() > 1);
    Ok(if groupings.is_empty() { vec![first] } else { groupings })
}

fn twins(measures: [LabMeasure; 2], grouping: LabGrouping) -> Vec<LabGrouping> {
    measures.map(|measure| LabGrouping { measure, ..grouping.clone() }).into()
}

/// f(n, k)/p(n) for k = 0, 1, … until little is left: the coin table, in floats.
fn largest_part_shares(n: u32, count: &UBig) -> Vec<f64> {
    let (n, count) = (n as usize, count.to_f64().value());
    let (mut ways, mut shares) = (vec![0.0; n + 1], vec![0.0]);
    ways[0] = 1.0;
    while ways[n] < count * (1.0 - OUTER_SHARE) {
        let part = shares.len();
        (part..=n).for_each(|sum| ways[sum] += ways[sum - part]);
        shares.push(ways[n] / count);
    }
    shares
}

/// `least`, about where the law begins and ends, and `most`.
fn range(
    least: u32,
    most: u32,
    mut share_up_to: impl FnMut(u32) -> Result<f64>,
) -> Result<[u32; 4]> {
    let mut reach = |wanted: f64, mut low: u32, mut high: u32| {
        while low < high {
            let middle = low.midpoint(high);
            if share_up_to(middle)? < wanted { low = middle + 1 } else { high = middle }
        }
        Result::Ok(high)
    };
    let high = reach(1.0 - OUTER_SHARE, least, most)?;
    Ok([least, reach(OUTER_SHARE, least, high)?, high, most])
}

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
        let range = fixed.map_or_else(|| range(1, n, &mut share_up_to), |value| Ok([value; 4]))?;
        LabGrouping::histogram(measure, range, share_up_to)
    };
    match [grouping(LabMeasure::LargestPart), grouping(LabMeasure::Length)] {
        [Err(error), Err(_)] => Err(error),
        groupings => Ok(groupings.into_iter().flatten().collect()),
    }
}
