//! The partitions of n that obey some rules, as a list that is never written out.

use dashu_int::UBig;

use super::by_rows::ByRows;
use super::by_sizes::BySizes;
use super::found::Found;
use super::successor::Successor;
use crate::limits::rules::{LISTED, LISTED_PARTS};
use crate::rules::plan::Plan;
use crate::rules::shortcuts::BoxPlan;
use crate::rules::{Rules, RulesError, why_empty};
use crate::{Partition, Result};

/// These bound the wait for a batch of members that are unranked together, and its memory.
const BATCH_MEMBERS: u32 = 2048;
const BATCH_PARTS: u32 = 4_000_000;

/// The partitions of n that obey some rules, in lexicographic order: index 0 has the smallest
/// first part.
///
/// ```
/// use partition_explorer::{order::Family, rules::Rules};
///
/// let distinct = Rules { max_copies: Some(1), ..Rules::default() };
/// let family = Family::with_rules(8, &distinct)?;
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
    /// Counts the family and prepares its tables.
    ///
    /// # Errors
    ///
    /// If a rule means nothing, as a modulus of 0 does, or the work is past a
    /// [limit](crate::limits::rules). Rules that nothing obeys are no error.
    pub fn with_rules(n: u32, rules: &Rules) -> Result<Self> {
        Self::new(n, rules, &mut |_| {})
    }

    /// As [`with_rules`](Self::with_rules). `progress` hears what share of the work is done.
    ///
    /// # Errors
    ///
    /// As [`with_rules`](Self::with_rules).
    pub fn new(n: u32, rules: &Rules, progress: &mut dyn FnMut(f64)) -> Result<Self> {
        let method = match Plan::new(n, rules)? {
            None => Method::Empty,
            Some(plan) => match BoxPlan::of(&plan).filter(|box_plan| is_cheaper(box_plan, &plan)) {
                Some(box_plan) => Method::ByRows(ByRows::new(box_plan, progress)?),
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
    ///
    /// # Errors
    ///
    /// If `partition` has another sum or breaks a rule.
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
    ///
    /// # Errors
    ///
    /// If `index` is not below the count.
    pub fn unrank(&self, index: &UBig) -> Result<Partition> {
        Ok(self.unrank_many(std::slice::from_ref(index))?.swap_remove(0))
    }

    /// The members at `indices`. A large family works through its tables once a call, so a few
    /// hundred indices cost little more than one.
    ///
    /// # Errors
    ///
    /// If an index is not below the count, or the members or their parts are past a
    /// [limit](crate::limits::rules).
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
        let mut found = Found::default();
        self.decode(indices, &mut found, progress)?;
        Ok(found.parts.into_iter().map(Partition::from_sorted).collect())
    }

    /// Unranks `indices`, which are in range, into `found`.
    pub(super) fn decode(
        &self,
        indices: &[UBig],
        found: &mut Found,
        progress: &mut dyn FnMut(f64),
    ) -> Result<()> {
        found.begin(indices.len(), self.first());
        match &self.method {
            Method::BySizes(method) if !indices.is_empty() => {
                method.decode(indices, found, progress)
            }
            Method::ByRows(method) if !indices.is_empty() => {
                method.decode(indices, found, progress)
            }
            _ => Ok(()),
        }
    }

    /// So many members can be unranked together within every limit.
    pub(super) fn largest_batch(&self) -> u32 {
        (BATCH_PARTS / self.n.max(1)).clamp(1, BATCH_MEMBERS)
    }

    /// The members from index `start` on: `limit` of them at most, or all that are left.
    ///
    /// # Errors
    ///
    /// If the members or their parts are past a [limit](crate::limits::rules).
    /// [`Partitions`](super::Partitions) has none on them.
    pub fn list(&self, start: &UBig, limit: Option<u32>) -> Result<Vec<Partition>> {
        let mut members = Vec::new();
        self.visit(start, limit, |parts| members.push(Partition::from_sorted(parts.to_vec())))?;
        Ok(members)
    }

    /// Shows `see` the parts of each member that [`list`](Self::list) would return.
    pub(crate) fn visit(
        &self,
        start: &UBig,
        limit: Option<u32>,
        mut see: impl FnMut(&[u32]),
    ) -> Result<()> {
        let length = self.left_from(start).min(limit.unwrap_or(u32::MAX));
        LISTED.check(length)?;
        if length > 0 && self.rules.is_unrestricted() {
            let (mut successor, mut parts) = (Successor::at(&self.unrank(start)?), 0);
            for _ in 0..length {
                parts += successor.parts().len();
                LISTED_PARTS.check(parts)?;
                see(successor.parts());
                successor.advance();
            }
        } else {
            let mut found = Found::default();
            self.decode(&self.indices(start, length), &mut found, &mut |_| {})?;
            found.parts.into_iter().for_each(|parts| see(&parts));
        }
        Ok(())
    }

    /// How many members there are from `start` on, as far as a `u32` counts.
    fn left_from(&self, start: &UBig) -> u32 {
        if *start < self.count { (&self.count - start).try_into().unwrap_or(u32::MAX) } else { 0 }
    }

    /// Up to `most` indices from `start` on.
    pub(super) fn indices(&self, start: &UBig, most: u32) -> Vec<UBig> {
        (0..self.left_from(start).min(most)).map(|offset| start + offset).collect()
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

    /// The first part, if the rules prescribe it. The ranking methods deal only with the other
    /// parts.
    fn first(&self) -> Option<u32> {
        self.rules.largest_part.filter(|&part| part > 0)
    }
}

fn is_cheaper(box_plan: &BoxPlan, plan: &Plan) -> bool {
    let (by_sizes, keeps_layers) = BySizes::cost(plan, BySizes::KEPT_DIGITS);
    let by_rows = ByRows::cost(box_plan);
    let is_affordable = by_sizes.check().is_ok();
    !(is_affordable && (keeps_layers || by_sizes.steps < by_rows.steps || by_rows.check().is_err()))
}
