//! Pick a uniform index, and unrank it under any rules.

use dashu_base::BitTest;
use dashu_int::UBig;

use super::algorithm::{Algorithm, Cost, typical_length};
use super::batch::Batch;
use super::outcome::Outcome;
use super::outcomes::{most_parts, no_partitions};
use super::trace::{Observer, TraceAction, TraceStep};
use super::{Random, Spec};
use crate::order::Family;
use crate::{Partition, Result};

/// A family with no more parts than this in all is unranked once, and then looked up.
const MOST_PARTS_KEPT: u32 = 50_000;

pub(super) struct Unrank {
    family: Family,
    members: Option<Vec<Partition>>,
    batch: Batch,
    most_parts: u32,
    cost: Cost,
}

impl Unrank {
    /// How the index of `parts` is read: the step before any part, or the one that finds part `row`.
    fn reading(&self, parts: &[u32], row: Option<usize>) -> TraceStep {
        let terms = self.family.rank_terms(&Partition::from_parts(parts.to_vec()));
        let terms = terms.expect("a draw is a member");
        let index = terms[row.unwrap_or(0)..].iter().sum();
        match row {
            None => {
                TraceAction::PickIndex { index, count: self.family.count().clone() }.giving(&[])
            }
            Some(row) => {
                TraceAction::ReadPart { index, before: terms[row].clone(), part: parts[row] }
                    .giving(&parts[..=row])
            }
        }
    }
}

impl Algorithm for Unrank {
    fn new(spec: &Spec, progress: &mut dyn FnMut(f64)) -> Result<Self> {
        let Spec { n, ref rules, .. } = *spec;
        let family = Family::new(n, rules, progress)?;
        if family.count().is_zero() {
            return Err(no_partitions(n, rules));
        }
        let most_parts = most_parts(n, rules);
        let is_small = family.count() * most_parts <= MOST_PARTS_KEPT.into();
        let members = is_small.then(|| family.list(&UBig::ZERO, None)).transpose()?;
        let largest = rules.max_part.or(rules.largest_part).unwrap_or(n).max(1);
        let fewest = rules.length.or(rules.min_length).unwrap_or(0).max(n / largest);
        let parts = typical_length(n).max(fewest.into()).min(most_parts.into());
        // A batch may pass once through n big numbers for each row or each size of part.
        let words = (family.count().bit_len() / 64 + 1) as f64;
        let passes = f64::from(n) * f64::from(most_parts.min(largest)) * words / 10.0;
        let decoding = f64::from(n) + passes / Batch::largest(most_parts) as f64;
        let steps = if is_small { parts + 2.0 } else { 20.0 * parts + decoding };
        Ok(Self {
            family,
            members,
            batch: Batch::default(),
            most_parts,
            cost: Cost { steps, parts },
        })
    }

    fn attempt(
        &mut self,
        random: &mut Random,
        parts: &mut impl Outcome,
        observer: &mut impl Observer,
    ) -> bool {
        let unranked;
        let drawn = if let Some(members) = &self.members {
            members[random.below_u32(members.len() as u32) as usize].parts()
        } else {
            unranked = self.batch.next(random, self.family.count(), self.most_parts, |indices| {
                let members = self.family.unrank_many(&indices);
                members.expect("a batch is within the limits").into_iter().map(Vec::from).collect()
            });
            &unranked
        };
        parts.push_all(drawn);
        observer.see(|| self.reading(drawn, None));
        (0..drawn.len()).for_each(|row| observer.see(|| self.reading(drawn, Some(row))));
        true
    }

    fn cost(&self) -> Cost {
        self.cost
    }

    fn plan(&mut self, draws: u64) {
        self.batch.plan(draws);
    }

    fn forget(&mut self) {
        self.batch = Batch::default();
    }
}
