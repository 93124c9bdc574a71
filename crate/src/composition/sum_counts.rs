//! The coefficients of (1 + x + … + x^r)^k: φ(n, k, r) for every n at once.

use dashu_int::{IBig, UBig};

/// How many of some tuples, whose entries take `bound` + 1 consecutive values, have each sum.
#[derive(Debug, Clone)]
pub struct SumCounts {
    bound: u32,
    counts: Vec<UBig>,
}

impl SumCounts {
    /// For `length` entries from 0..=`bound`, in O(`largest_sum`) big operations.
    pub(crate) fn new(length: u32, bound: u32, largest_sum: u32) -> Self {
        // With s = r + 1, f = ((1 − x^s)/(1 − x))^k satisfies
        // f′·(1 − x)(1 − x^s) = k·f·(1 − s·x^(s−1) + (s − 1)·x^s). Compare coefficients of x^(n−1).
        let (k, s) = (i64::from(length), i64::from(bound) + 1);
        let mut counts = vec![UBig::ONE];
        for n in 1..=i64::from(largest_sum) {
            let earlier = |back: i64, factor: i64| match usize::try_from(n - back) {
                Ok(sum) => counts[sum].as_ibig() * factor,
                Err(_) => IBig::ZERO,
            };
            let n_times = earlier(1, n - 1 + k)
                + earlier(s, n - s - k * s)
                + earlier(s + 1, k * (s - 1) - n + s + 1);
            counts.push((n_times / n).into_parts().1);
        }
        Self { bound, counts }
    }

    /// The number of tuples with this sum, which must be at most the largest sum kept.
    #[inline]
    pub(crate) fn get(&self, sum: u32) -> &UBig {
        &self.counts[sum as usize]
    }

    /// No tuples at all.
    pub(super) fn zeros(bound: u32, largest_sum: u32) -> Self {
        Self { bound, counts: vec![UBig::ZERO; largest_sum as usize + 1] }
    }

    /// The same tuples, with each sum raised by `amount`.
    pub(super) fn raised(mut self, amount: u32) -> Self {
        self.counts.splice(..0, vec![UBig::ZERO; amount as usize]);
        self
    }

    /// Lowers each sum by `amount`, and forgets those that were less.
    pub(super) fn lower(&mut self, amount: u32) {
        self.counts.drain(..amount as usize);
    }

    /// Lets each tuple go on with more entries from `least..=least + bound`, `least` ≥ 1. Those in
    /// `too_long` are taken out as they arise, and so none goes on from them either.
    pub(super) fn allow_more_entries(&mut self, least: u32, too_long: &Self) {
        let (least, most) = (least as usize, (least + self.bound) as usize);
        // The tuples that one more entry brings to `sum`: a window that slides along with it.
        let mut window = UBig::ZERO;
        for sum in least..self.counts.len() {
            window += &self.counts[sum - least];
            if sum > most {
                window -= &self.counts[sum - most - 1];
            }
            self.counts[sum] += &window;
            self.counts[sum] -= &too_long.counts[sum];
        }
    }

    /// Steps to tuples one entry shorter, keeping sums up to `largest_sum`, with additions alone.
    pub(crate) fn drop_entry(&mut self, largest_sum: u32) {
        self.counts.truncate(largest_sum as usize + 1);
        let s = self.bound as usize + 1;
        // Divide by 1 − x^s, then multiply by 1 − x; in this order nothing turns negative.
        for sum in s..self.counts.len() {
            let (lower, upper) = self.counts.split_at_mut(sum);
            upper[0] += &lower[sum - s];
        }
        for sum in (1..self.counts.len()).rev() {
            let (lower, upper) = self.counts.split_at_mut(sum);
            upper[0] -= &lower[sum - 1];
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::composition::Tuples;

    #[test]
    fn both_ways_to_a_row_match_inclusion_exclusion() {
        for bound in 0..6 {
            let mut stepped = SumCounts::new(7, bound, 40);
            for length in (0..7).rev() {
                stepped.drop_entry(40);
                let direct = SumCounts::new(length, bound, 40);
                for sum in 0..=40 {
                    let expected = Tuples::new(sum, length, 0, bound).unwrap().count();
                    assert_eq!((direct.get(sum), stepped.get(sum)), (&expected, &expected));
                }
            }
        }
    }
}
