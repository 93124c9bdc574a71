//! Volz's shortcut: draw the first k − 1 entries each from the same one-entry law, again while one
//! is above the rest. The last takes the rest; start over if that exceeds the bound.
//!
//! It is biased, because an entry's law depends on the entries before it. For large r he
//! weighs an entry m not by φ(n − m, k − 1, r) but by the triangle that estimates it.
//!
//! Both weights are above 0 for the same entries: those that some tuple has. So every tuple can be
//! drawn, and some entry always fits the rest.

use dashu_int::UBig;
use dashu_ratio::{RBig, Relaxed};

use super::algorithm::{Acceptance, Algorithm, Cost};
use super::dart::Dart;
use super::outcome::Outcome;
use super::outcomes::some_tuples;
use super::sum_tail::{Tilted, log10_of_reaching};
use super::trace::{Observer, TraceAction};
use super::{Random, SamplerId, Spec};
use crate::Result;
use crate::composition::{Tuples, triangle_height};

pub(super) type CompositionMarginal = Shortcut;
pub(super) type CompositionTriangle = Shortcut;

pub(super) struct Shortcut {
    tuples: Tuples,
    /// The one-entry law, as exact weights and as rounded running sums of probabilities.
    weights: Vec<UBig>,
    sums: Vec<f64>,
}

impl Shortcut {
    fn entry_law(&self) -> Vec<f64> {
        self.sums.windows(2).map(|pair| pair[1] - pair[0]).collect()
    }
}

fn triangle_weights(tuples: Tuples, most: Option<u32>) -> Vec<UBig> {
    // Use the bound as it was given. `tuples` cuts it down to the sum, which changes no count but
    // would change the triangle.
    let bound = most.unwrap_or(u32::MAX).saturating_sub(tuples.offset);
    let weight =
        |entry| triangle_height(tuples.sum - entry, tuples.length.max(1) - 1, bound).into();
    (0..=bound.min(tuples.sum)).map(weight).collect()
}

impl Algorithm for Shortcut {
    const DRAWS_TUPLES: bool = true;

    fn new(spec: &Spec, _: &mut dyn FnMut(f64)) -> Result<Self> {
        let tuples = some_tuples(spec.n, &spec.rules)?;
        let weights = match spec.sampler {
            SamplerId::CompositionTriangle => triangle_weights(tuples, spec.rules.max_part),
            _ => tuples.entry_weights(),
        };
        let (total, mut sums) = (weights.iter().sum::<UBig>(), vec![0.0]);
        for weight in &weights {
            let probability =
                Relaxed::from_parts(weight.clone().into(), total.clone()).to_f64().value();
            sums.push(sums[sums.len() - 1] + probability);
        }
        Ok(Self { tuples, weights, sums })
    }

    fn attempt(
        &mut self,
        random: &mut Random,
        entries: &mut impl Outcome,
        observer: &mut impl Observer,
    ) -> bool {
        let Tuples { sum: mut rest, length, bound, offset, .. } = self.tuples;
        if length == 0 {
            return true;
        }
        let mut missing = length;
        while missing > 1 {
            let entry =
                Dart::throw(random).search(random, &self.sums, || self.weights.clone()) as u32;
            let (fits, reserved) = (entry <= rest, missing * offset);
            if fits {
                entries.push(entry + offset);
                missing -= 1;
            }
            observer.see(|| {
                let options = (offset..).map(|entry| [entry]).zip(self.weights.clone());
                let action =
                    TraceAction::BlindEntry { rest: rest + reserved, entry: entry + offset, fits };
                action.giving(&entries.rows()).among(options, [entry + offset])
            });
            rest -= if fits { entry } else { 0 };
        }
        entries.push(rest + offset);
        let fits = rest <= bound;
        observer
            .see(|| TraceAction::LastEntry { entry: rest + offset, fits }.giving(&entries.rows()));
        fits
    }

    /// Entries that are too large on average use up the sum early. After about ln r more the rest
    /// is 0, and each further entry is drawn until it is 0 too.
    fn cost(&self) -> Cost {
        let (parts, law) = (f64::from(self.tuples.length), self.entry_law());
        let mut steps = 4.0 * parts + 2.0;
        if law.len() > 1 {
            let busy = f64::from(self.tuples.sum) / Tilted::new(&law, 0.0).mean;
            let idle = parts - 1.0 - busy - libm::log(law.len() as f64);
            steps += if idle > 0.0 { 4.0 * idle / law[0] } else { 0.0 };
        }
        Cost { steps, parts }
    }

    /// An entry is drawn again only once the rest is within the bound, when success is certain.
    /// So an attempt fails just if k − 1 independent entries add up to less than n − r.
    fn acceptance(&self) -> Acceptance {
        let needed = self.tuples.sum.saturating_sub(self.tuples.bound);
        if needed == 0 {
            return Acceptance::exactly(UBig::ONE, UBig::ONE);
        }
        let chance_log10 = log10_of_reaching(&self.entry_law(), self.tuples.length - 1, needed);
        Acceptance { attempts_log10: -chance_log10.min(0.0), rate: None }
    }

    fn law(&self, outcomes: &[Vec<u32>]) -> Result<Vec<RBig>> {
        let mut up_to = self.weights.clone();
        for entry in 1..up_to.len() {
            up_to[entry] = &up_to[entry] + &up_to[entry - 1];
        }
        let in_one_attempt = |entries: &Vec<u32>| {
            let (mut rest, mut above, mut below) = (self.tuples.sum as usize, UBig::ONE, UBig::ONE);
            for entry in entries.iter().take(entries.len().saturating_sub(1)) {
                let entry = (entry - self.tuples.offset) as usize;
                above *= &self.weights[entry];
                below *= &up_to[rest.min(up_to.len() - 1)];
                rest -= entry;
            }
            RBig::from_parts(above.into(), below)
        };
        let chances: Vec<_> = outcomes.iter().map(in_one_attempt).collect();
        let success = chances.iter().fold(RBig::ZERO, |sum, chance| sum + chance);
        Ok(chances.into_iter().map(|chance| chance / &success).collect())
    }
}
