//! The partitions of n, one after another.

use std::iter::FusedIterator;

use dashu_int::UBig;

use super::Family;
use super::found::Found;
use super::successor::Successor;
use crate::limits::rules::RULES_SIZE;
use crate::rules::Rules;
use crate::{Partition, Result};

/// An iterator over the partitions of n, in lexicographic order from 1+…+1 up to n. It is lazy,
/// so n may have far more partitions than could ever be visited.
///
/// ```
/// use partition_explorer::{Partitions, Rules};
///
/// let all: Vec<_> = Partitions::new(4)?.map(|partition| partition.to_string()).collect();
/// assert_eq!(all, ["1+1+1+1", "2+1+1", "2+2", "3+1", "4"]);
///
/// let distinct = Rules { max_copies: Some(1), ..Rules::default() };
/// assert_eq!(Partitions::with_rules(8, &distinct)?.next(), Some("4+3+1".parse()?));
/// # Ok::<(), partition_explorer::Error>(())
/// ```
///
/// Each item is a [`Partition`] of its own, which costs an allocation and a copy.
/// [`next_parts`](Self::next_parts) lends the parts instead.
#[derive(Debug, Clone)]
pub struct Partitions(Source);

#[derive(Debug, Clone)]
enum Source {
    Steps { successor: Successor, has_begun: bool },
    Batches(Box<Batches>),
}

impl Partitions {
    /// All the partitions of `n`. It needs no tables, only space for n parts.
    ///
    /// # Errors
    ///
    /// If `n` is past [`RULES_SIZE`].
    #[inline]
    pub fn new(n: u32) -> Result<Self> {
        RULES_SIZE.check(n)?;
        let successor = Successor::at(&Partition::from_sorted(vec![1; n as usize]));
        Ok(Self(Source::Steps { successor, has_begun: false }))
    }

    /// The partitions of `n` that obey `rules`. They are counted first and then unranked, so no
    /// time goes into those that break a rule.
    ///
    /// # Errors
    ///
    /// As [`Family::with_rules`].
    pub fn with_rules(n: u32, rules: &Rules) -> Result<Self> {
        if rules.is_unrestricted() {
            return Self::new(n);
        }
        let family = Family::with_rules(n, rules)?;
        let batches = Batches { family, start: UBig::ZERO, found: Found::default(), lent: 0 };
        Ok(Self(Source::Batches(Box::new(batches))))
    }

    /// The parts of the next partition, largest first, until the next call.
    ///
    /// Without rules this takes constant amortised time and never allocates. Under rules it takes
    /// about n steps, and allocates only now and then, to unrank a batch.
    ///
    /// ```
    /// let mut partitions = partition_explorer::Partitions::new(50)?;
    /// let mut with_five_parts = 0;
    /// while let Some(parts) = partitions.next_parts() {
    ///     with_five_parts += u32::from(parts.len() == 5);
    /// }
    /// assert_eq!(with_five_parts, 2_611);
    /// # Ok::<(), partition_explorer::Error>(())
    /// ```
    #[inline(always)]
    pub fn next_parts(&mut self) -> Option<&[u32]> {
        match &mut self.0 {
            Source::Steps { successor, has_begun } => {
                let is_first = !std::mem::replace(has_begun, true);
                (is_first || successor.advance()).then(|| successor.parts())
            }
            Source::Batches(batches) => batches.next_parts(),
        }
    }
}

impl Iterator for Partitions {
    type Item = Partition;

    #[inline]
    fn next(&mut self) -> Option<Partition> {
        self.next_parts().map(|parts| Partition::from_sorted(parts.to_vec()))
    }

    /// Copies none of those that it skips.
    fn nth(&mut self, skipped: usize) -> Option<Partition> {
        for _ in 0..skipped {
            self.next_parts()?;
        }
        self.next()
    }
}

impl FusedIterator for Partitions {}

/// Unranking passes through a family's tables once for a whole batch of indices.
#[derive(Debug, Clone)]
struct Batches {
    family: Family,
    /// The first index of the next batch.
    start: UBig,
    found: Found,
    /// How many of `found` have been handed out.
    lent: usize,
}

impl Batches {
    #[inline(never)]
    fn next_parts(&mut self) -> Option<&[u32]> {
        if self.lent == self.found.parts.len() {
            // Batches double, so the first partition comes soon and later ones share the cost.
            let wanted = (2 * self.lent as u32).clamp(1, self.family.largest_batch());
            let indices = self.family.indices(&self.start, wanted);
            if indices.is_empty() {
                return None;
            }
            let decoded = self.family.decode(&indices, &mut self.found, &mut |_| {});
            decoded.expect("a batch is within the limits");
            self.start += indices.len();
            self.lent = 0;
        }
        self.lent += 1;
        Some(&self.found.parts[self.lent - 1])
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::rules::tests::{any_rules, members, rules};
    use crate::testing::{partitions_of, seeded};

    #[test]
    fn without_rules_it_visits_what_brute_force_finds() {
        for n in 0..=30 {
            let mut partitions = Partitions::new(n).unwrap();
            assert_eq!(partitions.by_ref().collect::<Vec<_>>(), partitions_of(n));
            assert_eq!((partitions.next(), partitions.next()), (None, None));
        }
    }

    #[test]
    fn it_is_lazy_and_agrees_with_unranking() {
        let family = Family::with_rules(300, &Rules::default()).unwrap();
        assert_eq!(
            Partitions::new(300).unwrap().nth(99_999),
            family.unrank(&99_999u32.into()).ok()
        );
        assert_eq!(Partitions::new(1_000_000).unwrap().nth(2).unwrap().part(1), 2);
        assert!(Partitions::new(1_000_001).is_err());

        let distinct = rules(r#"{"maxCopies": 1}"#);
        let family = Family::with_rules(300, &distinct).unwrap();
        let far = Partitions::with_rules(300, &distinct).unwrap().nth(5_000);
        assert_eq!(far, family.unrank(&5_000u32.into()).ok());
    }

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn under_rules_it_visits_what_filtering_finds(n in 0..22u32, rules in any_rules()) {
            let mut partitions = Partitions::with_rules(n, &rules).unwrap();
            prop_assert_eq!(partitions.by_ref().collect::<Vec<_>>(), members(n, &rules));
            prop_assert_eq!(partitions.next(), None);
        }
    }
}
