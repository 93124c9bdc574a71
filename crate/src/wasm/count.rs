//! JavaScript calls for the partition numbers.

use serde::Serialize;

use super::clock::{now, report_progress};
use crate::count::CountingMethod;
use crate::input::InputError;
use crate::limits::Limit;
use crate::page::count::{
    self, GrowthPoint, RademacherSteps, RankClasses, RecurrenceStep, ResidueGrid, Triangle,
    TriangleSplit,
};
use crate::{Result, UBig};

/// Browsers blur their clocks, so a quick method is repeated for this many milliseconds.
const SHORTEST_MEASUREMENT: f64 = 60.0;

/// p(n) as the page shows it.
#[derive(Serialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
struct PartitionNumber {
    /// In decimal, which is too slow to make on the page's own thread.
    digits: String,
    estimate_error: Option<f64>,
    milliseconds: f64,
}

/// One method's answer, and the mean time it took.
#[derive(Serialize, tsify::Tsify)]
struct TimedCount {
    digits: String,
    milliseconds: f64,
}

fn partition_number(n: u32) -> Result<PartitionNumber> {
    let start = now();
    let count = crate::count::partition_number(n, &mut report_progress)?;
    let milliseconds = now() - start;
    let estimate_error = count::estimate_error(n, &count);
    Ok(PartitionNumber { digits: count.to_string(), estimate_error, milliseconds })
}

fn timed_count(method: CountingMethod, n: u32) -> Result<TimedCount> {
    let (start, mut runs) = (now(), 0u32);
    loop {
        // Doubling the batch keeps the cost of reading the clock out of the result.
        let (batch, mut count) = (runs.max(1), UBig::ZERO);
        for _ in 0..batch {
            count = std::hint::black_box(method.count(n, &mut report_progress)?);
        }
        runs += batch;
        let elapsed = now() - start;
        if elapsed >= SHORTEST_MEASUREMENT {
            let milliseconds = elapsed / f64::from(runs);
            return Ok(TimedCount { digits: count.to_string(), milliseconds });
        }
    }
}

fn positive(name: &str, number: u32) -> Result<std::num::NonZeroU32> {
    let zero =
        InputError::BadArgument { name: name.into(), detail: "it must be at least 1".into() };
    Ok(number.try_into().map_err(|_| zero)?)
}

calls! {
    in Internal;

    /// p(n) in decimal digits.
    partitionNumber(n: u32) -> PartitionNumber = partition_number(n)?;
    /// p(n) by one method, against the clock.
    timedCount(method: CountingMethod, n: u32) -> TimedCount = timed_count(method, n)?;
    /// The largest n that a method accepts.
    methodLimit(method: CountingMethod) -> Limit = method.limit();
    /// The coin table as it starts, and after each coin.
    coinTableSteps(n: u32, misprinted: bool) -> Vec<Vec<u64>> =
        count::coin_table_steps(n, misprinted)?;
    /// Euler's recurrence for p(1) to p(n).
    eulerSteps(n: u32) -> Vec<RecurrenceStep> = count::euler_steps(n)?;
    /// The recurrence by divisor sums for p(1) to p(n).
    divisorSumSteps(n: u32) -> Vec<RecurrenceStep> = count::divisor_sum_steps(n)?;
    /// Rademacher's series, term by term.
    rademacherSteps(n: u32) -> RademacherSteps = count::rademacher_steps(n)?;
    /// The rows 0 to `last` of the triangle P(n,k).
    triangle(last: u32) -> Triangle = Triangle::new(last)?;
    /// Where P(n,k) comes from, with at most `listed` partitions from each parent.
    triangleSplit(n: u32, k: u32, listed: u32) -> TriangleSplit =
        Triangle::new(n)?.split(n, k, listed);
    /// p(n) beside its bounds and its estimate, from 1 to `last`.
    growth(last: u32) -> Vec<GrowthPoint> = count::growth(last)?;
    /// p(n) modulo `modulus`, in rows.
    residueGrid(modulus: u32, columns: u32, rows: u32) -> ResidueGrid = count::residue_grid(
        positive("modulus", modulus)?,
        positive("columns", columns)?,
        positive("rows", rows)?,
    )?;
    /// The partitions of n, sorted by Dyson rank modulo `modulus`.
    rankClasses(n: u32, modulus: u32) -> RankClasses =
        count::rank_classes(n, positive("modulus", modulus)?)?;
}
