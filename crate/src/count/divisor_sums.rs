//! The recurrence n·p(n) = Σ σ(j)·p(n − j), where σ(j) is the sum of the divisors of j.

use dashu_int::UBig;

/// σ(1), …, σ(`n`).
pub(crate) fn divisor_sums(n: u32) -> Vec<u32> {
    let mut sums = vec![0; n as usize];
    for divisor in 1..=n {
        let multiples = sums.iter_mut().skip(divisor as usize - 1).step_by(divisor as usize);
        multiples.for_each(|sum| *sum += divisor);
    }
    sums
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
