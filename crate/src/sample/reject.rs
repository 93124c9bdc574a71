//! Draw and discard: Algorithm 4 until the rules hold.

use dashu_int::UBig;

use super::algorithm::{Acceptance, Algorithm, Cost};
use super::nijenhuis_wilf::NijenhuisWilf;
use super::outcome::Outcome;
use super::outcomes::no_partitions;
use super::trace::{Observer, TraceAction};
use super::{Random, Spec};
use crate::limits::sample::NIJENHUIS_WILF;
use crate::rules::{self, Rules};
use crate::{Partition, Result};

pub(super) struct Reject {
    source: NijenhuisWilf,
    rules: Rules,
    count: UBig,
    /// A buffer that each attempt reuses, to save allocating.
    spare: Vec<u32>,
}

impl Algorithm for Reject {
    fn new(spec: &Spec, progress: &mut dyn FnMut(f64)) -> Result<Self> {
        NIJENHUIS_WILF.check(spec.n)?;
        let count = rules::count(spec.n, &spec.rules, progress)?;
        if count.is_zero() {
            return Err(no_partitions(spec.n, &spec.rules));
        }
        Ok(Self {
            source: NijenhuisWilf::for_size(spec.n)?,
            rules: spec.rules.clone(),
            count,
            spare: Vec::new(),
        })
    }

    fn attempt(
        &mut self,
        random: &mut Random,
        parts: &mut impl Outcome,
        observer: &mut impl Observer,
    ) -> bool {
        let mut drawn = std::mem::take(&mut self.spare);
        drawn.clear();
        self.source.draw(random, &mut drawn, observer);
        parts.push_all(&drawn);
        let drawn = Partition::from_sorted(drawn);
        let hold = self.rules.allows(&drawn);
        self.spare = drawn.into();
        observer.see(|| TraceAction::CheckRules { hold }.giving(&parts.rows()));
        hold
    }

    fn cost(&self) -> Cost {
        let Cost { steps, parts } = self.source.cost();
        Cost { steps: steps + parts + 5.0, parts: self.rules.length.map_or(parts, f64::from) }
    }

    fn acceptance(&self) -> Acceptance {
        Acceptance::exactly(self.count.clone(), self.source.count().clone())
    }
}
