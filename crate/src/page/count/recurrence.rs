//! A recurrence for p(n), written out term by term.

use serde::Serialize;

use crate::Result;
use crate::count::divisor_sums::divisor_sums;
use crate::count::euler::offsets;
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

/// How Euler's recurrence finds each of p(1), …, p(`n`).
pub fn euler_steps(n: u32) -> Result<Vec<RecurrenceStep>> {
    let terms =
        |m| offsets(m).map(|(offset, added)| (offset, if added { 1 } else { -1 })).collect();
    steps(n, terms, |_| 1)
}

/// How divisor sums find each of p(1), …, p(`n`).
pub fn divisor_sum_steps(n: u32) -> Result<Vec<RecurrenceStep>> {
    steps(n, |m| (1..).zip(divisor_sums(m).into_iter().map(i64::from)).collect(), |m| m)
}

/// Runs the recurrence `divisor(m)`·p(m) = Σ weight·p(m − offset) for m = 1..=`n`, where
/// `terms(m)` lists each offset with its weight.
fn steps(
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
