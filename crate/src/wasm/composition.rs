//! JavaScript calls for compositions.

use super::answer::Whole;
use super::lists::PartLists;
use super::range::ListRange;
use crate::Result;
use crate::composition::{Compositions, Tuples};
use crate::page::composition::TupleSummary;
use crate::page::composition::curves::EstimatePoint;
use crate::page::composition::sums::TupleSum;
use crate::rules::Rules;

fn compositions(n: u32, rules: Option<Rules>) -> Result<Compositions> {
    Compositions::with_rules(n, &rules.unwrap_or_default())
}

calls! {
    in Engine;

    /// The number of ordered sums that make `n`; without `rules`, from positive parts. The rules are
    /// `length`, `minLength`, `maxLength`, `minPart` (default 0) and `maxPart`. Unless they are
    /// empty, they must include `length` or a positive `minPart`.
    countCompositions(n: u32, [rules: Rules]) -> Whole = Whole(compositions(n, rules)?.count().clone());
    /// Those compositions, in lexicographic order.
    listCompositions(n: u32, [rules: Rules, range: ListRange]) -> PartLists = {
        let (start, limit) = range.unwrap_or_default().start_and_limit()?;
        compositions(n, rules)?.list(&start, limit)?.into()
    };
    /// The index of `parts` in that list, counted from 0.
    rankComposition(parts: Vec<u32>, [rules: Rules]) -> Whole = {
        let sum = parts.iter().copied().fold(0, u32::saturating_add);
        Whole(compositions(sum, rules)?.rank(&parts)?)
    };
    /// The composition at `index` in that list.
    unrankComposition(n: u32, index: Whole, [rules: Rules]) -> Vec<u32> =
        compositions(n, rules)?.unrank(&index.0)?;
}

calls! {
    in Internal;

    /// The `k`-tuples from 0..`r` with sum `n`; the trapezoid rule takes `points` points.
    tupleSummary(n: u32, k: u32, r: u32, points: u32) -> TupleSummary =
        Tuples::new(n, k, 0, r)?.summary(points)?;
    /// Their count and its estimates, for other sums too.
    estimateCurves(n: u32, k: u32, r: u32, points: u32) -> Vec<EstimatePoint> =
        Tuples::new(n, k, 0, r)?.shown(points)?.estimate_curves(points);
    /// The `k`-tuples with sum `n`, by their first entry.
    tuplesByRows(n: u32, k: u32) -> TupleSum = TupleSum::by_rows(Tuples::new(n, k, 0, n)?.shown(1)?);
    /// Those from 0..`r`, by their entries in falling order.
    tuplesByPartitions(n: u32, k: u32, r: u32) -> TupleSum =
        TupleSum::by_partitions(Tuples::new(n, k, 0, r)?.shown(1)?);
}
