//! The recurrence n·p(n) = Σ σ(j)·p(n − j), where σ(j) is the sum of the divisors of j.

use dashu_int::UBig;

use super::recurrence::{self, RecurrenceStep};
use crate::Result;

/// σ(1), …, σ(`n`).
fn divisor_sums(n: u32) -> Vec<u32> {
    let mut sums = vec![0; n as usize];
    for divisor in 1..=n {
        let multiples = sums.iter_mut().skip(divisor as usize - 1).step_by(divisor as usize);
        multiples.for_each(|sum| *sum += divisor);
    }
    sums
}

/// How divisor sums find each of p(1), …, p(`n`).
pub fn divisor_sum_steps(n: u32) -> Result<Vec<RecurrenceStep>> {
    recurrence::steps(n, |m| (1..).zip(divisor_sums(m).into_iter().map(i64::from)).collect(), |m| m)
}

/// p(0), …, p(`n`).
pub(super) fn table(n: u32, progress: &mut dyn FnMut(f64)) -> Vec<UBig> {
    let sums = divisor_sums(n);
    let mut table = vec![UBig::ONE];
    for m in 1..=n {
        let total: UBig = table.iter().rev().zip(&sums).map(|(earlier, sum)| earlier * sum).sum();
        table.push(total / m);
        if m % 64 == 0 {
            progress((f64::from(m) / f64::from(n)).powi(2));
        }
    }
    table
}
