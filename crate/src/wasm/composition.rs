//! JavaScript calls for ordered tuples.

use super::answer::Whole;
use crate::composition::{TupleSummary, Tuples};
use crate::rules::Rules;

calls! {
    in Engine;

    /// The number of ordered tuples with sum `n`, under the rules `length` (required),
    /// `minPart` (default 0) and `maxPart`.
    countCompositions(n: u32, rules: Rules) -> Whole = Whole(Tuples::from_rules(n, &rules)?.count());
}

calls! {
    in Internal;

    /// The `k`-tuples from 0..`r` with sum `n`; the trapezoid rule takes `points` points.
    tupleSummary(n: u32, k: u32, r: u32, points: u32) -> TupleSummary =
        Tuples::new(n, k, 0, r)?.summary(points)?;
}
