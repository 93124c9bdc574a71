//! Tuples, each entry from its law given the earlier ones: with rest n and k entries to go, the
//! next is m with the probability φ(n − m, k − 1, r)/φ(n, k, r).
//!
//! One uniform index below φ(n, k, r) makes all the choices. The block that holds it gives the
//! entry, and its place within the block is uniform again. Only one row of φ is kept, and a whole
//! batch of draws moves through the rows together.

use dashu_int::UBig;

use super::algorithm::{Algorithm, Cost};
use super::batch::Batch;
use super::outcome::Outcome;
use super::outcomes::some_tuples;
use super::trace::{Observer, TraceAction};
use super::{Random, Spec, dart};
use crate::Result;
use crate::composition::{SumCounts, Tuples};

pub(super) struct CompositionExact {
    tuples: Tuples,
    count: UBig,
    batch: Batch,
}

fn decode(tuples: Tuples, mut indices: Vec<UBig>, observer: &mut impl Observer) -> Vec<Vec<u32>> {
    let Tuples { sum, length, bound, offset, .. } = tuples;
    let mut draws = vec![Vec::new(); indices.len()];
    draws.iter_mut().for_each(|entries| entries.reserve_exact(length as usize));
    let mut rests = vec![sum; indices.len()];
    let mut ways = SumCounts::new(length.saturating_sub(1), bound, sum);
    for later in (0..length).rev() {
        for ((index, entries), rest) in indices.iter_mut().zip(&mut draws).zip(&mut rests) {
            let weights = || (0..=bound.min(*rest)).map(|entry| ways.get(*rest - entry));
            let entry = dart::locate(index, weights()) as u32;
            entries.push(entry + offset);
            observer.see(|| {
                let options = (offset..).map(|entry| [entry]).zip(weights().cloned());
                let action = TraceAction::Entry {
                    rest: *rest + (later + 1) * offset,
                    entry: entry + offset,
                };
                action.giving(entries).among(options, [entry + offset])
            });
            *rest -= entry;
        }
        if later > 0 {
            ways.drop_entry(rests.iter().copied().max().unwrap_or(0));
        }
    }
    draws
}

impl Algorithm for CompositionExact {
    const DRAWS_TUPLES: bool = true;

    fn new(spec: &Spec, _: &mut dyn FnMut(f64)) -> Result<Self> {
        let tuples = some_tuples(spec.n, &spec.rules)?;
        Ok(Self { tuples, count: tuples.count(), batch: Batch::default() })
    }

    fn attempt(
        &mut self,
        random: &mut Random,
        entries: &mut impl Outcome,
        observer: &mut impl Observer,
    ) -> bool {
        let decode = |indices| decode(self.tuples, indices, observer);
        entries.push_all(&self.batch.next(random, &self.count, self.tuples.length, decode));
        true
    }

    fn cost(&self) -> Cost {
        let (sum, parts) = (f64::from(self.tuples.sum), f64::from(self.tuples.length));
        Cost { steps: (sum + parts + 10.0) * (1.0 + parts / 100.0), parts }
    }

    fn plan(&mut self, draws: u64) {
        self.batch.plan(draws);
    }

    fn forget(&mut self) {
        self.batch = Batch::default();
    }
}
