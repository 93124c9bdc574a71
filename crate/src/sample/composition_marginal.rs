//! Volz's shortcut: draw the first k − 1 entries each from the same one-entry law, again while one
//! is above the rest. The last takes the rest; start over if that exceeds the bound.
//!
//! It is biased, because an entry's law depends on the entries before it.

use std::f64::consts::SQRT_2;

use dashu_int::UBig;
use dashu_ratio::{RBig, Relaxed};

use super::algorithm::{Acceptance, Algorithm, Cost};
use super::dart::Dart;
use super::outcome::Outcome;
use super::outcomes::some_tuples;
use super::trace::{Observer, TraceAction};
use super::{Random, Spec};
use crate::Result;
use crate::composition::Tuples;

/// Up to this many products the acceptance rate comes from convolution, beyond from the normal law.
const MOST_PRODUCTS: f64 = 2e7;

pub(super) struct CompositionMarginal {
    tuples: Tuples,
    /// The one-entry law, as exact weights and as rounded running sums of probabilities.
    weights: Vec<UBig>,
    sums: Vec<f64>,
}

impl Algorithm for CompositionMarginal {
    const DRAWS_TUPLES: bool = true;

    fn new(spec: &Spec, _: &mut dyn FnMut(f64)) -> Result<Self> {
        let tuples = some_tuples(spec.n, &spec.rules)?;
        let (weights, count) = (tuples.entry_weights(), tuples.count());
        let mut sums = vec![0.0];
        for weight in &weights {
            let probability =
                Relaxed::from_parts(weight.clone().into(), count.clone()).to_f64().value();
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

    fn cost(&self) -> Cost {
        let parts = f64::from(self.tuples.length);
        Cost { steps: 4.0 * parts + 2.0, parts }
    }

    /// An entry is drawn again only once the rest is within the bound, when success is certain.
    /// So an attempt fails just if k − 1 independent entries add up to less than n − r.
    fn acceptance(&self) -> Acceptance {
        let needed = self.tuples.sum.saturating_sub(self.tuples.bound) as usize;
        if needed == 0 {
            return Acceptance::exactly(UBig::ONE, UBig::ONE);
        }
        let law: Vec<f64> = self.sums.windows(2).map(|pair| pair[1] - pair[0]).collect();
        let entries = f64::from(self.tuples.length - 1);
        if entries * needed as f64 * law.len() as f64 > MOST_PRODUCTS {
            let mean = f64::from(self.tuples.sum) / (entries + 1.0);
            let square = |(entry, p): (u32, &f64)| (f64::from(entry) - mean).powi(2) * p;
            let spread = (entries * (0..).zip(&law).map(square).sum::<f64>()).sqrt();
            let shortfall = needed as f64 - 0.5 - entries * mean;
            return Acceptance::about(libm::erfc(shortfall / (spread * SQRT_2)) / 2.0);
        }
        let mut short = vec![0.0; needed];
        short[0] = 1.0;
        for _ in 1..self.tuples.length {
            for sum in (0..needed).rev() {
                short[sum] = law.iter().zip(short[..=sum].iter().rev()).map(|(p, q)| p * q).sum();
            }
        }
        Acceptance::about(1.0 - short.iter().sum::<f64>())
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
