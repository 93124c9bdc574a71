//! Euler's recurrence: p(n) = p(n−1) + p(n−2) − p(n−5) − p(n−7) + ….

use dashu_int::UBig;

/// The table is held in digits of six bytes, one to an `i64`. A sum of fewer than 2^15 such
/// digits cannot overflow, so carries wait until an entry is complete. The recurrence has fewer
/// than 2√n terms, which is safe to n = 2^28.
const DIGIT_BYTES: usize = 6;
const DIGIT_BITS: usize = 8 * DIGIT_BYTES;

/// The pentagonal numbers 1, 2, 5, 7, 12, 15, … up to `n`, each with whether its term is added.
pub(crate) fn offsets(n: u32) -> impl Iterator<Item = (u32, bool)> {
    (1u64..)
        .flat_map(|k| [k * (3 * k - 1) / 2, k * (3 * k + 1) / 2].map(|offset| (offset, k % 2 == 1)))
        .take_while(move |&(offset, _)| offset <= n.into())
        .map(|(offset, added)| (offset as u32, added))
}

/// p(0), …, p(`n`).
pub(super) fn table(n: u32, progress: &mut dyn FnMut(f64)) -> Vec<UBig> {
    let offsets: Vec<_> = offsets(n).collect();
    // p(m) is digits[starts[m]..starts[m + 1]], the lowest first.
    let mut digits = vec![1i64];
    let mut starts = vec![0, 1];
    let mut sum = vec![0i64];
    for m in 1..=n {
        sum.fill(0);
        for &(offset, added) in offsets.iter().take_while(|&&(offset, _)| offset <= m) {
            let earlier = (m - offset) as usize;
            let pairs = sum.iter_mut().zip(&digits[starts[earlier]..starts[earlier + 1]]);
            if added {
                pairs.for_each(|(total, digit)| *total += digit);
            } else {
                pairs.for_each(|(total, digit)| *total -= digit);
            }
        }
        carry(&mut sum);
        digits.extend(&sum);
        starts.push(digits.len());
        if m % 256 == 0 {
            progress((f64::from(m) / f64::from(n)).powi(2));
        }
    }
    starts.windows(2).map(|range| from_digits(&digits[range[0]..range[1]])).collect()
}

/// Brings every digit of a non-negative number into range.
fn carry(digits: &mut Vec<i64>) {
    let mut carried = 0;
    for digit in digits.iter_mut() {
        let total = *digit + carried;
        (*digit, carried) = (total & ((1 << DIGIT_BITS) - 1), total >> DIGIT_BITS);
    }
    if carried > 0 {
        digits.push(carried);
    }
}

fn from_digits(digits: &[i64]) -> UBig {
    let bytes = digits.iter().flat_map(|digit| digit.to_le_bytes().into_iter().take(DIGIT_BYTES));
    UBig::from_le_bytes(&bytes.collect::<Vec<_>>())
}
