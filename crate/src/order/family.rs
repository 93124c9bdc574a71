//! The partitions of n that obey some rules, as a list that is never written out.

use dashu_int::UBig;

use super::by_rows::ByRows;
use super::by_sizes::BySizes;
use crate::limits::rules::{LISTED, LISTED_PARTS};
use crate::rules::plan::Plan;
use crate::rules::shortcuts::Frame;
use crate::rules::{Rules, RulesError, why_empty};
use crate::{Partition, Result};

/// The partitions of n that obey some rules, in lexicographic order: index 0 has the smallest
/// first part.
///
/// ```
/// use partition_explorer::{order::Family, rules::Rules};
///
/// let distinct = Rules { max_copies: Some(1), ..Rules::default() };
/// let family = Family::new(8, &distinct, &mut |_| {})?;
/// assert_eq!(*family.count(), 6u8.into());
/// assert_eq!(family.unrank(&2u8.into())?.parts(), [5, 3]);
/// assert_eq!(family.rank(&"7+1".parse()?)?, 4u8.into());
/// # Ok::<(), partition_explorer::Error>(())
/// ```
#[derive(Debug, Clone)]
pub struct Family {
    n: u32,
    rules: Rules,
    count: UBig,
    method: Method,
}

#[derive(Debug, Clone)]
pub(super) enum Method {
    Empty,
    BySizes(BySizes),
    ByRows(ByRows),
}

impl Family {
    /// Counts the family and prepares its tables. `progress` hears what share of that is done.
    pub fn new(n: u32, rules: &Rules, progress: &mut dyn FnMut(f64)) -> Result<Self> {
        let method = match Plan::new(n, rules)? {
            None => Method::Empty,
            Some(plan) => match Frame::of(&plan).filter(|frame| is_cheaper(frame, &plan)) {
                Some(frame) => Method::ByRows(ByRows::new(frame, progress)?),
                None => Method::BySizes(BySizes::new(plan, BySizes::KEPT_DIGITS, progress)?),
            },
        };
        Ok(Self::with_method(n, rules, method))
    }

    pub(super) fn with_method(n: u32, rules: &Rules, method: Method) -> Self {
        let count = match &method {
            Method::Empty => UBig::ZERO,
            Method::BySizes(method) => method.count(),
            Method::ByRows(method) => method.count(),
        };
        Self { n, rules: rules.clone(), count, method }
    }

    /// How many partitions it has.
    pub fn count(&self) -> &UBig {
        &self.count
    }

    /// The index of `partition`: how many members come before it.
    pub fn rank(&self, partition: &Partition) -> Result<UBig> {
        Ok(self.rank_terms(partition)?.iter().sum())
    }

    /// For each part, the members that agree before it and have something smaller in its place.
    pub(crate) fn rank_terms(&self, partition: &Partition) -> Result<Vec<UBig>> {
        let wrong_sum = (partition.size() != self.n).then_some("n");
        if let Some(rule) = wrong_sum.or_else(|| self.rules.broken_by(partition)) {
            return Err(RulesError::BreaksRule { rule }.into());
        }
        let (first, free) = partition.parts().split_at(self.first().iter().len());
        let terms = match &self.method {
            Method::Empty => Vec::new(),
            Method::BySizes(method) => method.terms(free),
            Method::ByRows(method) => method.terms(free),
        };
        Ok(first.iter().map(|_| UBig::ZERO).chain(terms).collect())
    }

    /// The member at `index`.
    pub fn unrank(&self, index: &UBig) -> Result<Partition> {
        Ok(self.unrank_many(std::slice::from_ref(index))?.swap_remove(0))
    }

    /// The members at `indices`. A large family works through its tables once a call, so a few
    /// hundred indices cost little more than one.
    pub fn unrank_many(&self, indices: &[UBig]) -> Result<Vec<Partition>> {
        self.unrank_reporting(indices, &mut |_| {})
    }

    /// As [`unrank_many`](Self::unrank_many), with word of its progress.
    pub(crate) fn unrank_reporting(
        &self,
        indices: &[UBig],
        progress: &mut dyn FnMut(f64),
    ) -> Result<Vec<Partition>> {
        LISTED.check(indices.len())?;
        indices.iter().try_for_each(|index| self.check_index(index))?;
        let mut found =
            Found { parts: vec![self.first().into_iter().collect(); indices.len()], total: 0 };
        match &self.method {
            Method::BySizes(method) if !indices.is_empty() => {
                method.decode(indices, &mut found, progress)?;
            }
            Method::ByRows(method) if !indices.is_empty() => {
                method.decode(indices, &mut found, progress)?;
            }
            _ => {}
        }
        Ok(found.parts.into_iter().map(Partition::from_parts).collect())
    }

    /// The members from index `start` on: `limit` of them at most, or all that are left.
    pub fn list(&self, start: &UBig, limit: Option<u32>) -> Result<Vec<Partition>> {
        let left = if *start < self.count { &self.count - start } else { UBig::ZERO };
        let length = u32::try_from(left).unwrap_or(u32::MAX).min(limit.unwrap_or(u32::MAX));
        LISTED.check(length)?;
        self.unrank_many(&(0..length).map(|offset| start + offset).collect::<Vec<_>>())
    }

    pub(crate) fn check_index(&self, index: &UBig) -> Result<()> {
        if *index < self.count {
            Ok(())
        } else if self.count.is_zero() {
            Err(RulesError::EmptyFamily { reason: why_empty(self.n, &self.rules) }.into())
        } else {
            Err(RulesError::IndexOutOfRange { last: &self.count - 1u8 }.into())
        }
    }

    /// A prescribed largest part, which the methods know nothing of.
    fn first(&self) -> Option<u32> {
        self.rules.largest_part.filter(|&part| part > 0)
    }
}

fn is_cheaper(frame: &Frame, plan: &Plan) -> bool {
    let (by_sizes, keeps_layers) = BySizes::cost(plan, BySizes::KEPT_DIGITS);
    let by_rows = ByRows::cost(frame);
    let is_affordable = by_sizes.check().is_ok();
    !(is_affordable && (keeps_layers || by_sizes.steps < by_rows.steps || by_rows.check().is_err()))
}

/// The parts decoded so far, one list for each index.
pub(super) struct Found {
    parts: Vec<Vec<u32>>,
    total: u64,
}

impl Found {
    pub fn push(&mut self, place: usize, part: u32) -> Result<()> {
        self.total += 1;
        self.parts[place].push(part);
        LISTED_PARTS.check(self.total)
    }
}
