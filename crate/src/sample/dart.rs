//! Exact choices among big weights, at the speed of floats.
//!
//! Lay the weights end to end over [0, 1) and throw a dart: a uniform real number, of which only
//! the first 53 bits are drawn. Floats tell where it landed, unless that is so near a boundary
//! that rounding could matter. Then exact weights and further bits decide.

use dashu_int::UBig;
use rand::Rng;

use super::Random;

/// A float sum of t positive terms, each within a few roundings of its true value, is within
/// about t·2^−53 of the true sum, relatively. Callers keep t below 2^16, so sums and total
/// together stay within 2^−36; the dart's unknown bits add 2^−53.
pub(super) const MARGIN: f64 = 1.0 / (1u64 << 34) as f64;

/// The first 53 binary places of a uniform number in [0, 1).
#[derive(Clone, Copy)]
pub(super) struct Dart(u64);

impl Dart {
    #[inline]
    pub fn throw(random: &mut Random<impl Rng>) -> Self {
        Self(random.word() >> 11)
    }

    #[inline]
    pub fn first_byte(self) -> u8 {
        (self.0 >> 45) as u8
    }

    /// About where it landed, among weights that add up to about `total`.
    #[inline]
    pub fn position(self, total: f64) -> f64 {
        self.0 as i64 as f64 / (1u64 << 53) as f64 * total
    }

    /// Whether it lies between two rounded sums of weights, however they were rounded.
    #[inline]
    pub fn is_surely_between(self, lower: f64, upper: f64, total: f64) -> bool {
        let (position, margin) = (self.position(total), MARGIN * total);
        lower + margin <= position && position + margin < upper
    }

    /// The index of the weight that it hit among `exact()`. `sums` holds the running sums of those
    /// weights, rounded and in any scale, starting with 0.
    #[inline]
    pub fn search(
        self,
        random: &mut Random,
        sums: &[f64],
        exact: impl FnOnce() -> Vec<UBig>,
    ) -> usize {
        let last = sums.len() - 1;
        let position = self.position(sums[last]);
        let hit = sums[1..last].partition_point(|&sum| sum <= position);
        if self.is_surely_between(sums[hit], sums[hit + 1], sums[last]) {
            hit
        } else {
            self.settle(random, &exact())
        }
    }

    /// The index of the weight that it hit, exactly.
    #[cold]
    pub fn settle(self, random: &mut Random<impl Rng>, weights: &[UBig]) -> usize {
        let total: UBig = weights.iter().sum();
        // The dart lies in [known, known + 1) / 2^bits.
        let (mut known, mut bits) = (UBig::from(self.0), 53);
        loop {
            let lowest = &known * &total;
            let mut index = &lowest >> bits;
            if index == (lowest + &total - 1u8) >> bits {
                return locate(&mut index, weights);
            }
            (known, bits) = ((known << 64) + random.word(), bits + 64);
        }
    }
}

/// Finds the weight whose block holds `index`, and makes `index` count from that block's start.
pub(super) fn locate<'a>(index: &mut UBig, weights: impl IntoIterator<Item = &'a UBig>) -> usize {
    let mut passed = 0;
    for weight in weights {
        if *index < *weight {
            break;
        }
        *index -= weight;
        passed += 1;
    }
    passed
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn floats_and_exact_weights_agree() {
        let weights = [3u8, 0, 1, 7].map(|weight| UBig::from(weight) << 200);
        let mut random = Random::new(1);
        for _ in 0..2000 {
            let dart = Dart::throw(&mut random);
            let fast = dart.search(&mut random, &[0.0, 3.0, 3.0, 4.0, 11.0], || unreachable!());
            assert_eq!(dart.settle(&mut random, &weights), fast);
        }
    }

    #[test]
    fn a_dart_on_a_boundary_is_settled_by_further_bits() {
        // 2^53/3 has the fractional part 2/3, so two thirds of these darts fall short of 1/3.
        let dart = Dart((1 << 53) / 3);
        assert!(!dart.is_surely_between(0.0, 1.0, 3.0) && !dart.is_surely_between(1.0, 3.0, 3.0));
        let (mut random, mut counts) = (Random::new(1), [0; 2]);
        (0..3000).for_each(|_| counts[dart.settle(&mut random, &[1u8.into(), 2u8.into()])] += 1);
        let verdict = |law: [f64; 2]| crate::stats::judge(&counts, &law).verdict;
        assert_eq!(verdict([2.0 / 3.0, 1.0 / 3.0]), crate::stats::Verdict::Consistent);
        assert_eq!(verdict([0.5, 0.5]), crate::stats::Verdict::Biased);
    }
}
