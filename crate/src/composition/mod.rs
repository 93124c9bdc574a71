//! Compositions: sums in which the order counts. [`Compositions`] counts, lists and ranks them;
//! [`Tuples`] is the case of one length, which has a formula.

mod bounds;
mod compositions;
mod inclusion_exclusion;
mod iter;
mod sum_counts;

use dashu_int::UBig;

pub use compositions::Compositions;
pub use inclusion_exclusion::InclusionTerm;
pub use iter::CompositionIter;
#[doc(hidden)]
pub use sum_counts::SumCounts;

use crate::Result;
use crate::input::InputError;
use crate::limits::composition::{TUPLE_LENGTH, TUPLE_LIST, TUPLE_SUM};
use crate::rules::Rules;

released_from_page!(composition { PlanePoint, TupleApproximation, TupleEstimate, TupleSummary });

/// The tuples of `length` entries from 0..=`bound` that add up to `sum`. A lower bound is taken
/// off beforehand: add `offset` to each entry to get it back.
///
/// ```
/// # use partition_explorer::composition::Tuples;
/// assert_eq!(Tuples::new(10, 4, 0, 4)?.count(), 68u8.into());
/// # Ok::<(), partition_explorer::Error>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Tuples {
    pub(crate) sum: u32,
    pub(crate) length: u32,
    pub(crate) bound: u32,
    pub(crate) offset: u32,
    /// False if the lower bound alone overshoots the sum or the upper bound.
    shiftable: bool,
}

impl Tuples {
    /// The tuples of `length` entries from `least..=most` that add up to `sum`.
    ///
    /// # Errors
    ///
    /// If `sum` is past [`TUPLE_SUM`] or `length` past [`TUPLE_LENGTH`].
    pub fn new(sum: u32, length: u32, least: u32, most: u32) -> Result<Self> {
        TUPLE_SUM.check(sum)?;
        TUPLE_LENGTH.check(length)?;
        let reserved = length.saturating_mul(least);
        let shiftable = reserved <= sum && (least <= most || length == 0);
        let sum = sum.saturating_sub(reserved);
        let bound = most.saturating_sub(least).min(TUPLE_SUM.max as u32);
        Ok(Self { sum, length, bound, offset: least, shiftable })
    }

    /// Takes `length`, `min_part` (0 if absent) and `max_part`, and refuses any other rule.
    ///
    /// # Errors
    ///
    /// If `length` is missing or there is another rule, and as [`new`](Self::new).
    pub fn from_rules(sum: u32, rules: &Rules) -> Result<Self> {
        let others = Rules { length: None, min_part: None, max_part: None, ..rules.clone() };
        match rules.length {
            Some(length) if others == Rules::default() => Self::new(
                sum,
                length,
                rules.min_part.unwrap_or(0),
                rules.max_part.unwrap_or(u32::MAX),
            ),
            _ => Err(InputError::TupleRules.into()),
        }
    }

    /// Whether there is no such tuple.
    pub fn is_empty(&self) -> bool {
        !self.shiftable || self.sum > self.length * self.bound
    }

    /// φ(n, k, r), the number of tuples.
    pub fn count(&self) -> UBig {
        self.inclusion_exclusion()
            .pop()
            .and_then(|last| last.total.try_into().ok())
            .unwrap_or_default()
    }

    /// ψ(n, k), the number of tuples if the upper bound is lifted.
    pub fn unbounded_count(&self) -> UBig {
        if self.shiftable {
            inclusion_exclusion::stars_and_bars(self.sum, self.length)
        } else {
            UBig::ZERO
        }
    }

    /// For m = 0, 1, …, the number of tuples whose first (or any one) entry is `offset` + m.
    pub fn entry_weights(&self) -> Vec<UBig> {
        if self.is_empty() || self.length == 0 {
            return Vec::new();
        }
        let others = SumCounts::new(self.length - 1, self.bound, self.sum);
        (0..=self.bound.min(self.sum)).map(|entry| others.get(self.sum - entry).clone()).collect()
    }

    /// All the tuples in lexicographic order, with `offset` added back.
    ///
    /// # Errors
    ///
    /// If their entries number more than [`TUPLE_LIST`].
    pub fn list(&self) -> Result<Vec<Vec<u32>>> {
        TUPLE_LIST.check(self.count() * self.length)?;
        let mut found = Vec::new();
        if !self.is_empty() {
            self.extend(&mut Vec::new(), self.sum, &mut found);
        }
        Ok(found)
    }

    fn extend(&self, start: &mut Vec<u32>, rest: u32, found: &mut Vec<Vec<u32>>) {
        let Some(later) = (self.length - start.len() as u32).checked_sub(1) else {
            return found.push(start.clone());
        };
        for entry in rest.saturating_sub(later * self.bound)..=rest.min(self.bound) {
            start.push(entry + self.offset);
            self.extend(start, rest - entry, found);
            start.pop();
        }
    }
}

/// The height at `sum` of the triangle 1, 2, …, 2, 1 over the sums of `length` entries from
/// 0..=`bound`. For two entries it is their number of tuples.
pub(crate) fn triangle_height(sum: u32, length: u32, bound: u32) -> u32 {
    length.saturating_mul(bound).checked_sub(sum).map_or(0, |space| space.min(sum) + 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Tries every tuple, like an odometer.
    fn brute_force(sum: u32, length: u32, least: u32, most: u32) -> Vec<Vec<u32>> {
        let mut tuples = vec![vec![]];
        for _ in 0..length {
            tuples = tuples
                .iter()
                .flat_map(|start| (least..=most).map(move |entry| [start, &[entry][..]].concat()))
                .collect();
        }
        tuples.retain(|tuple| tuple.iter().sum::<u32>() == sum);
        tuples
    }

    #[test]
    fn counts_lists_and_entry_laws_match_brute_force() {
        for (length, least, most) in (0..5 * 3 * 5).map(|i| (i % 5, i / 5 % 3, i / 15)) {
            for sum in 0..=17 {
                let expected = brute_force(sum, length, least, most);
                let tuples = Tuples::new(sum, length, least, most).unwrap();
                assert_eq!(tuples.count(), expected.len().into(), "{tuples:?}");
                assert_eq!(tuples.is_empty(), expected.is_empty());
                assert_eq!(tuples.list().unwrap(), expected);
                for (entry, weight) in (least..).zip(tuples.entry_weights()) {
                    let ending = expected.iter().filter(|tuple| tuple.last() == Some(&entry));
                    assert_eq!(weight, ending.count().into());
                }
            }
        }
    }

    #[test]
    fn two_methods_agree_at_ten_thousand_in_five_hundred() {
        let tuples = Tuples::new(10_000, 500, 0, 40).unwrap();
        assert_eq!(tuples.entry_weights().into_iter().sum::<UBig>(), tuples.count());
    }

    #[test]
    fn huge_bounds_do_not_wrap() {
        assert!(Tuples::new(6, 4, 1 << 30, u32::MAX).unwrap().is_empty());
        assert_eq!(Tuples::new(6, 3, 0, u32::MAX).unwrap().count(), 28u8.into());
    }
}
