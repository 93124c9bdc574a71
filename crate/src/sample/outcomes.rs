//! The set that a sampler draws from.

use dashu_int::UBig;

use super::{SampleError, Spec};
use crate::composition::Tuples;
use crate::limits::sample::{LAW_OUTCOMES, LAW_PARTS};
use crate::order::Family;
use crate::rules::{self, Rules, RulesError};
use crate::{Error, Result};

/// p(n) is above every `u64` from here on.
const FIRST_HUGE: u32 = 417;

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Outcomes {
    Partitions { n: u32, rules: Rules },
    Tuples(Tuples),
}

impl Outcomes {
    pub fn of(spec: &Spec) -> Result<Self> {
        Self::new(spec.n, &spec.rules, spec.sampler.draws_tuples())
    }

    pub fn new(n: u32, rules: &Rules, tuples: bool) -> Result<Self> {
        Ok(if tuples {
            Self::Tuples(some_tuples(n, rules)?)
        } else {
            Self::Partitions { n, rules: rules.clone() }
        })
    }

    pub fn count(&self, progress: &mut dyn FnMut(f64)) -> Result<UBig> {
        match self {
            Self::Partitions { n, rules } => rules::count(*n, rules, progress),
            Self::Tuples(tuples) => Ok(tuples.count()),
        }
    }

    /// The count, or `most` if it is larger or out of reach.
    pub fn count_up_to(&self, most: u64) -> u64 {
        if matches!(self, Self::Partitions { n: FIRST_HUGE.., rules } if rules.is_unrestricted()) {
            return most;
        }
        let count = self.count(&mut |_| {}).ok().and_then(|count| u64::try_from(count).ok());
        count.map_or(most, |count| count.min(most))
    }

    /// All of them, in lexicographic order.
    pub fn list(&self) -> Result<Vec<Vec<u32>>> {
        match self {
            Self::Tuples(tuples) => {
                LAW_OUTCOMES.check(tuples.count())?;
                tuples.list()
            }
            Self::Partitions { n, rules } => {
                if rules.is_unrestricted() {
                    LAW_OUTCOMES.check(self.count_up_to(u64::MAX))?;
                }
                let family = Family::new(*n, rules, &mut |_| {})?;
                LAW_OUTCOMES.check(family.count())?;
                let members = family.list(&UBig::ZERO, None)?;
                LAW_PARTS
                    .check(members.iter().map(|member| member.parts().len()).sum::<usize>())?;
                Ok(members.iter().map(|member| member.parts().to_vec()).collect())
            }
        }
    }
}

/// The refusal for rules that no partition of `n` obeys.
pub(crate) fn no_partitions(n: u32, rules: &Rules) -> Error {
    RulesError::EmptyFamily { reason: rules::why_empty(n, rules) }.into()
}

/// The tuples that obey `rules`, if there are any.
pub(super) fn some_tuples(n: u32, rules: &Rules) -> Result<Tuples> {
    let tuples = Tuples::from_rules(n, rules)?;
    if !tuples.is_empty() {
        return Ok(tuples);
    }
    let (length, least) = (tuples.length, tuples.offset);
    let too_small = u64::from(length) * u64::from(least) <= n.into();
    let bound = if too_small { rules.max_part.unwrap_or(n) } else { least };
    Err(SampleError::NoTuples { n, length, bound, too_small }.into())
}

/// No partition under these rules has more parts.
pub(crate) fn most_parts(n: u32, rules: &Rules) -> u32 {
    [rules.length, rules.max_length].into_iter().flatten().fold(n, u32::min)
}
