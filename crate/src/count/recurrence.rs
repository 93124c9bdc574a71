//! A recurrence for p(n), written out term by term.

use serde::Serialize;

use crate::Result;
use crate::limits::count::COUNTING_STEPS;

/// How one p(n) comes from the earlier ones.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct RecurrenceStep {
    /// Which p(n) is found.
    pub n: u32,
    /// The terms, the nearest first.
    pub terms: Vec<RecurrenceTerm>,
    /// The sum of the terms: p(n) for Euler's recurrence, n·p(n) for divisor sums.
    pub total: i64,
    /// p(n).
    pub value: i64,
}

/// The term `weight`·p(n − `offset`).
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct RecurrenceTerm {
    /// How far back the term reaches.
    pub offset: u32,
    /// A sign, or a sum of divisors.
    pub weight: i64,
    /// p(n − `offset`).
    pub value: i64,
}

/// Runs the recurrence `divisor(m)`·p(m) = Σ weight·p(m − offset) for m = 1..=`n`, where
/// `terms(m)` lists each offset with its weight.
pub(super) fn steps(
    n: u32,
    terms: impl Fn(u32) -> Vec<(u32, i64)>,
    divisor: impl Fn(u32) -> u32,
) -> Result<Vec<RecurrenceStep>> {
    COUNTING_STEPS.check(n)?;
    let mut values = vec![1];
    let step = |m| {
        let term = |(offset, weight)| RecurrenceTerm {
            offset,
            weight,
            value: values[(m - offset) as usize],
        };
        let terms: Vec<_> = terms(m).into_iter().map(term).collect();
        let total = terms.iter().map(|term| term.weight * term.value).sum();
        let value = total / i64::from(divisor(m));
        values.push(value);
        RecurrenceStep { n: m, terms, total, value }
    };
    Ok((1..=n).map(step).collect())
}
