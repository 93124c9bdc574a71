//! The compositions of n under bounds on their parts and their length, as a list that is never
//! written out.
//!
//! With P = x^least + … + x^most, those of l parts are counted by P^l. So once u parts are chosen,
//! the ways to finish are the coefficients of Fᵤ = Σ P^(l−u) over the allowed lengths l ≥ u. Only
//! F₀ is kept: ranking moves on from it by Fᵤ₊₁ = Fᵤ/P, where the constant term drops out.

use dashu_int::UBig;

use super::bounds::Bounds;
use super::{CompositionIter, SumCounts};
use crate::Result;
use crate::input::InputError;
use crate::limits::composition::TUPLE_LIST;
use crate::rules::{Rules, RulesError};

/// The compositions of n: its sums in which the order of the parts counts. They stand in
/// lexicographic order, from 1+…+1 up to n.
///
/// ```
/// use partition_explorer::{Compositions, Rules};
///
/// let all = Compositions::new(7)?;
/// assert_eq!(*all.count(), 64u8.into());
/// assert_eq!(all.iter().nth(2), Some(vec![1, 1, 1, 1, 2, 1]));
/// assert_eq!(all.rank(&[3, 4])?, 55u8.into());
///
/// let (min_part, max_part, max_length) = (Some(1), Some(5), Some(16));
/// let some = Compositions::with_rules(50, &Rules { min_part, max_part, max_length, ..Rules::default() })?;
/// assert_eq!(*some.count(), 11_662_471_411u64.into());
/// # Ok::<(), partition_explorer::Error>(())
/// ```
#[derive(Debug, Clone)]
pub struct Compositions {
    bounds: Bounds,
    /// F₀, up to x^n.
    ways: SumCounts,
}

impl Compositions {
    /// All the compositions of `n` into positive parts.
    ///
    /// # Errors
    ///
    /// If `n` is past [`TUPLE_SUM`](crate::limits::composition::TUPLE_SUM).
    pub fn new(n: u32) -> Result<Self> {
        Self::with_rules(n, &Rules::default())
    }

    /// Those that obey the rules on length, `min_part` and `max_part`. `min_part` is 0 unless it is
    /// given, as for [`Tuples`](super::Tuples), and parts may be 0 only if there is a `length`.
    /// With no rule at all, parts are positive.
    ///
    /// Counting takes a few big operations for each sum up to n.
    ///
    /// # Errors
    ///
    /// If there is another rule, or parts could be 0 without a `length`, or `n` or a bound
    /// on the length is past its [limit](crate::limits::composition).
    pub fn with_rules(n: u32, rules: &Rules) -> Result<Self> {
        let positive = Rules { min_part: Some(1), ..Rules::default() };
        let bounds = Bounds::new(n, if *rules == Rules::default() { &positive } else { rules })?;
        Ok(Self { bounds, ways: ways_to_begin(bounds) })
    }

    /// How many there are.
    pub fn count(&self) -> &UBig {
        self.ways.get(self.bounds.sum)
    }

    /// All of them, lazily.
    pub fn iter(&self) -> CompositionIter {
        CompositionIter::from_start(self.bounds)
    }

    /// Those from index `start` on: `limit` of them at most, or all that are left.
    ///
    /// # Errors
    ///
    /// If their parts number more than [`TUPLE_LIST`].
    pub fn list(&self, start: &UBig, limit: Option<u32>) -> Result<Vec<Vec<u32>>> {
        if start >= self.count() {
            return Ok(Vec::new());
        }
        let length = (self.count() - start).min(limit.unwrap_or(u32::MAX).into());
        TUPLE_LIST.check(&length * self.bounds.shortest.max(1))?;
        let mut parts = 0;
        let keep = |composition: Vec<u32>| {
            parts += composition.len();
            TUPLE_LIST.check(parts).map(|()| composition)
        };
        let rest = CompositionIter::starting_at(self.bounds, self.unrank(start)?);
        rest.take(limit.map_or(usize::MAX, |limit| limit as usize)).map(keep).collect()
    }

    /// The index of `parts`: how many compositions come before it. It takes at most about n big
    /// additions for each part.
    ///
    /// # Errors
    ///
    /// If `parts` has another sum or breaks a rule.
    pub fn rank(&self, parts: &[u32]) -> Result<UBig> {
        if let Some(rule) = self.bounds.broken_by(parts) {
            return Err(RulesError::BreaksRule { rule }.into());
        }
        let (mut ways, mut rest, mut index) = (self.ways.clone(), self.bounds.sum, UBig::ZERO);
        for (used, &part) in (0..).zip(parts) {
            self.take_part(&mut ways, used, rest);
            (self.bounds.least..part).for_each(|smaller| index += ways.get(rest - smaller));
            rest -= part;
        }
        Ok(index)
    }

    /// The composition at `index`, at the cost of [`rank`](Self::rank).
    ///
    /// # Errors
    ///
    /// If `index` is not below the count.
    pub fn unrank(&self, index: &UBig) -> Result<Vec<u32>> {
        if self.count().is_zero() {
            let detail = "no composition obeys these rules".into();
            return Err(InputError::BadArgument { name: "index".into(), detail }.into());
        } else if index >= self.count() {
            return Err(RulesError::IndexOutOfRange { last: self.count() - 1u8 }.into());
        }
        let (mut ways, mut rest, mut index) = (self.ways.clone(), self.bounds.sum, index.clone());
        let mut parts = Vec::new();
        while rest > 0 || (parts.len() as u32) < self.bounds.shortest {
            self.take_part(&mut ways, parts.len() as u32, rest);
            let mut part = self.bounds.least;
            while index >= *ways.get(rest - part) {
                index -= ways.get(rest - part);
                part += 1;
            }
            parts.push(part);
            rest -= part;
        }
        Ok(parts)
    }

    /// From F(`used`) to the next, as far as it matters with `rest` still to share out.
    fn take_part(&self, ways: &mut SumCounts, used: u32, rest: u32) {
        let Bounds { least, shortest, longest, .. } = self.bounds;
        // Once the length is free, the ways to finish stay the same.
        if longest.is_some() || used < shortest {
            ways.lower(least);
            ways.drop_entry(rest - least);
        }
    }
}

/// F₀, up to x^n. For the lengths a to b it is P^a + … + P^b. Multiplying that by P takes P^a away
/// and adds P^(b+1), so F₀ = P^a + P·F₀ − P^(b+1), which gives each coefficient from lower ones.
fn ways_to_begin(bounds: Bounds) -> SumCounts {
    let Bounds { sum, least, most, shortest, longest } = bounds;
    let spread = most.saturating_sub(least);
    let nothing = || SumCounts::zeros(spread, sum);
    if bounds.is_contradictory() {
        return nothing();
    }
    // P^l is x^(l·least) times the counts for l parts from 0..=spread.
    let power = |length: u32| match sum.checked_sub(length * least) {
        Some(unreserved) => SumCounts::new(length, spread, unreserved).raised(length * least),
        None => nothing(),
    };
    let mut ways = power(shortest);
    if longest != Some(shortest) {
        let too_long = longest.map_or_else(nothing, |longest| power(longest + 1));
        ways.allow_more_entries(least, &too_long);
    }
    ways
}

impl IntoIterator for &Compositions {
    type Item = Vec<u32>;
    type IntoIter = CompositionIter;

    fn into_iter(self) -> CompositionIter {
        self.iter()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::composition::Tuples;
    use crate::rules::tests::rules;

    /// Every list of at most `length` entries from `least` up that has this sum.
    fn brute_force(sum: u32, least: u32, length: u32) -> Vec<Vec<u32>> {
        let mut found = if sum == 0 { vec![vec![]] } else { vec![] };
        for first in (least..=sum).filter(|_| length > 0) {
            let rests = brute_force(sum - first, least, length - 1);
            found.extend(rests.iter().map(|rest| [&[first], &rest[..]].concat()));
        }
        found
    }

    fn assert_matches(n: u32, rules: &Rules, expected: &[Vec<u32>]) {
        let all = Compositions::with_rules(n, rules).unwrap();
        assert_eq!(*all.count(), expected.len().into(), "{n}, {rules:?}");
        assert_eq!(all.iter().collect::<Vec<_>>(), expected, "{n}, {rules:?}");
        for (index, parts) in expected.iter().enumerate() {
            assert_eq!(all.rank(parts), Ok(index.into()));
            assert_eq!(all.unrank(&index.into()).as_ref(), Ok(parts));
        }
        let stretch: Vec<_> = expected.iter().skip(2).take(3).cloned().collect();
        assert_eq!(all.list(&2u8.into(), Some(3)), Ok(stretch));
        assert!(all.unrank(all.count()).is_err());
    }

    #[test]
    fn every_mix_of_bounds_matches_brute_force() {
        let some =
            |values: &[u32]| values.iter().copied().map(Some).chain([None]).collect::<Vec<_>>();
        for (n, least) in (0..=9).flat_map(|n| (0..=3).map(move |least| (n, least))) {
            let candidates = brute_force(n, least, if least == 0 { 4 } else { n });
            for max_part in some(&[0, 1, 2, 4]) {
                let exact = [0, 1, 4].map(|length| (Some(length), None, None));
                let ranges = some(&[1, 3]).into_iter().filter(|_| least > 0).flat_map(|shortest| {
                    some(&[0, 2, 5]).into_iter().map(move |longest| (None, shortest, longest))
                });
                for (length, min_length, max_length) in ranges.chain(exact) {
                    let bounds = Rules { length, min_length, max_length, ..Rules::default() };
                    let rules = Rules { min_part: Some(least), max_part, ..bounds };
                    let obeys = |parts: &&Vec<u32>| {
                        let lengths =
                            length.or(min_length).unwrap_or(0)..=length.or(max_length).unwrap_or(n);
                        lengths.contains(&(parts.len() as u32))
                            && parts.iter().all(|&part| part <= max_part.unwrap_or(n))
                    };
                    let expected: Vec<_> = candidates.iter().filter(obeys).cloned().collect();
                    assert_matches(n, &rules, &expected);
                    let all = Compositions::with_rules(n, &rules).unwrap();
                    assert!(candidates.iter().all(|p| all.rank(p).is_ok() == obeys(&p)));
                }
            }
        }
    }

    #[test]
    fn large_counts_agree_with_inclusion_exclusion() {
        assert_eq!(*Compositions::new(2_000).unwrap().count(), UBig::ONE << 1_999);
        let some = rules(r#"{"minPart": 2, "maxPart": 9, "minLength": 70, "maxLength": 120}"#);
        let some = Compositions::with_rules(500, &some).unwrap();
        let by_length = (70..=120).map(|length| Tuples::new(500, length, 2, 9).unwrap().count());
        assert_eq!(*some.count(), by_length.sum());
        let index = some.count() / 3u8;
        assert_eq!(some.rank(&some.unrank(&index).unwrap()), Ok(index));
    }

    #[test]
    fn a_wide_range_of_lengths_agrees_with_adding_one_part_at_a_time() {
        // The plain table is too slow in big numbers, so it is filled modulo a prime.
        const PRIME: u64 = 1_000_000_007;
        let (n, least, most, longest) = (20_000, 2, 50, 1_000);
        let (mut ways, mut total) = (vec![0; n + 1], 0);
        ways[0] = 1;
        for _ in 0..longest {
            let mut below = vec![0; n + 2];
            (0..=n).for_each(|sum| below[sum + 1] = below[sum] + ways[sum]);
            for (sum, count) in ways.iter_mut().enumerate() {
                let (from, to) = (sum.saturating_sub(most), (sum + 1).saturating_sub(least));
                *count = (below[to] - below[from]) % PRIME;
            }
            total = (total + ways[n]) % PRIME;
        }
        let wide = rules(r#"{"minPart": 2, "maxPart": 50, "maxLength": 1000}"#);
        assert_eq!(Compositions::with_rules(n as u32, &wide).unwrap().count() % PRIME, total);
    }

    #[test]
    fn endless_and_oversized_requests_are_refused() {
        for json in
            [r#"{"minPart": 0}"#, r#"{"maxLength": 3}"#, r#"{"minPart": 1, "maxCopies": 1}"#]
        {
            let refusal = Compositions::with_rules(6, &rules(json)).unwrap_err();
            assert_eq!(refusal, InputError::TupleRules.into());
        }
        assert!(Compositions::new(100).unwrap().list(&UBig::ZERO, None).is_err());
        let huge = rules(r#"{"minPart": 4000000000, "maxLength": 4000000000, "minLength": 2}"#);
        assert!(Compositions::with_rules(6, &huge).unwrap().count().is_zero());
        assert!(Compositions::new(3).unwrap().rank(&[u32::MAX, 4]).is_err());
    }
}
