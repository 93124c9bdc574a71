//! Algorithm 1: cut off a part, uniform in 1..=rest, until nothing is left.
//!
//! The cycle through a given element of a random permutation has a uniform length too, so this
//! draws cycle types: mᵢ copies of each part i have the probability 1/∏(i^mᵢ·mᵢ!).

use dashu_int::UBig;
use dashu_ratio::RBig;

use super::algorithm::{Algorithm, Cost};
use super::outcome::Outcome;
use super::trace::{Observer, TraceAction};
use super::{Random, Spec};
use crate::Result;
use crate::limits::sample::SLICE;

pub(super) struct Slice {
    n: u32,
}

impl Algorithm for Slice {
    fn new(spec: &Spec, _: &mut dyn FnMut(f64)) -> Result<Self> {
        Ok(Self { n: spec.plain_n(SLICE)? })
    }

    #[inline]
    fn attempt(
        &mut self,
        random: &mut Random,
        parts: &mut impl Outcome,
        observer: &mut impl Observer,
    ) -> bool {
        let mut rest = self.n;
        while rest > 0 {
            let part = 1 + random.below_u32(rest);
            parts.push(part);
            observer.see(|| {
                TraceAction::Cut { rest, part }.giving(&parts.rows()).evenly_among(1..=rest, part)
            });
            rest -= part;
        }
        parts.sort();
        observer.see(|| TraceAction::Sort.giving(&parts.rows()));
        true
    }

    fn cost(&self) -> Cost {
        let parts = libm::log1p(self.n.into()) + 1.0;
        Cost { steps: 3.0 * parts, parts }
    }

    fn law(&self, outcomes: &[Vec<u32>]) -> Result<Vec<RBig>> {
        let probability = |parts: &Vec<u32>| {
            let copies = parts.chunk_by(|a, b| a == b).flat_map(|equal| (1u32..).zip(equal));
            RBig::ONE / copies.map(|(copy, part)| UBig::from(copy * part)).product::<UBig>()
        };
        Ok(outcomes.iter().map(probability).collect())
    }
}
