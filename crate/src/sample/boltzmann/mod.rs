//! Probabilistic divide and conquer (Fristedt; Arratia and DeSalvo).
//!
//! Give each part i an independent number of copies Zᵢ, with P(Zᵢ ≥ j) = x^(ij). A partition of n
//! then has a probability proportional to x^n, the same for all. Instead of waiting for the sum to
//! be n, draw only the parts from 2 up, and accept the missing k as ones with the probability x^k,
//! which is proportional to P(Z₁ = k). A draw takes about 4·n^(1/4) attempts of O(√n) steps.
//!
//! For exactly N parts, draw n − N into parts up to N, add a part N and conjugate.

mod tuning;

use std::f64::consts::PI;

use libm::{exp, expm1, log, log1p};
use rand::Rng;

use super::algorithm::{Acceptance, Algorithm, Cost, typical_length};
use super::outcome::Outcome;
use super::outcomes::no_partitions;
use super::trace::{Observer, TraceAction};
use super::{Random, SampleError, Spec};
use crate::Result;
use crate::limits::sample::{BOLTZMANN, BOLTZMANN_WITH_LENGTH};
use crate::rules::Rules;
use tuning::{success_rate, tune};

#[derive(Debug, Clone)]
pub(super) struct Boltzmann {
    /// What the parts must add up to, and the largest allowed.
    target: u32,
    largest: u32,
    length: Option<u32>,
    /// x = e^−decay.
    decay: f64,
    /// The share of attempts that succeed.
    rate: f64,
    blocks: Vec<Block>,
    /// A buffer that each attempt reuses, to save allocating.
    found: Vec<(u32, u32)>,
}

/// The parts `start..end`, of which most have no copies. To skip those, mark each part with the
/// probability x^start, by geometric jumps, and let only marked parts have copies.
#[derive(Debug, Clone)]
struct Block {
    start: u32,
    end: u32,
    /// The mean of the exponential variable whose whole part is a jump.
    jump: f64,
}

fn exponential(random: &mut Random<impl Rng>) -> f64 {
    -log(1.0 - random.unit())
}

impl Boltzmann {
    /// One attempt. `found` is space for its parts with their copies, in rising order.
    pub fn try_once(
        &self,
        random: &mut Random<impl Rng>,
        found: &mut Vec<(u32, u32)>,
        parts: &mut impl Outcome,
        observer: &mut impl Observer,
    ) -> bool {
        let Self { target, largest, decay, .. } = *self;
        observer.see(|| TraceAction::Tune { x: exp(-decay), target, largest }.giving(&[]));
        let Some(rest) = self.draw_large_parts(random, found, observer) else { return false };
        let probability = exp(-decay * f64::from(rest));
        let accepted = random.unit() < probability;
        if accepted {
            found.insert(0, (1, rest));
        }
        observer
            .see(|| TraceAction::FillWithOnes { rest, probability, accepted }.giving(&rows(found)));
        match self.length {
            _ if !accepted => return false,
            None => found.iter().rev().for_each(|&(part, copies)| parts.push_copies(part, copies)),
            Some(length) => {
                found.push((length, 1));
                observer.see(|| TraceAction::AddLength { length }.giving(&rows(found)));
                // Column c is as high as there are parts above c.
                let mut height: u32 = found.iter().map(|&(_, copies)| copies).sum();
                let mut columns = 0;
                for &(part, copies) in found.iter().filter(|&&(_, copies)| copies > 0) {
                    parts.push_copies(height, part - columns);
                    (height, columns) = (height - copies, part);
                }
                observer.see(|| TraceAction::Conjugate.giving(&parts.rows()));
            }
        }
        true
    }

    /// Draws the parts from 2 up. Returns what is missing, or nothing if they overshoot.
    fn draw_large_parts(
        &self,
        random: &mut Random<impl Rng>,
        found: &mut Vec<(u32, u32)>,
        observer: &mut impl Observer,
    ) -> Option<u32> {
        let (decay, mut rest) = (self.decay, self.target);
        found.clear();
        let mut take = |part: u32, exponential: f64| {
            // P(E ≥ j·part·decay) = x^(j·part).
            let rate = f64::from(part) * decay;
            if exponential >= rate {
                let copies = (exponential / rate) as u32;
                let Ok(left) = (i64::from(rest) - i64::from(part) * i64::from(copies)).try_into()
                else {
                    observer
                        .see(|| TraceAction::Overshoot { rest, part, copies }.giving(&rows(found)));
                    return None;
                };
                rest = left;
                found.push((part, copies));
                observer.see(|| {
                    let probability = -expm1(-rate) * exp(-rate * f64::from(copies));
                    TraceAction::Copies { part, copies, probability }.giving(&rows(found))
                });
            }
            Some(())
        };
        for part in 2..self.blocks.first().map_or(self.largest + 1, |block| block.start) {
            take(part, exponential(random))?;
        }
        for &Block { start, end, jump } in &self.blocks {
            let mut part = start;
            loop {
                let skipped = exponential(random) * jump;
                if skipped >= f64::from(end - part) {
                    break;
                }
                part += skipped as u32;
                // Being marked is E ≥ start·decay, and an exponential variable has no memory.
                take(part, f64::from(start) * decay + exponential(random))?;
                part += 1;
            }
        }
        Some(rest)
    }
}

/// The parts, largest first, from (part, copies) in rising order.
fn rows(found: &[(u32, u32)]) -> Vec<u32> {
    found
        .iter()
        .rev()
        .flat_map(|&(part, copies)| std::iter::repeat_n(part, copies as usize))
        .collect()
}

impl Algorithm for Boltzmann {
    fn new(spec: &Spec, _: &mut dyn FnMut(f64)) -> Result<Self> {
        let (n, length) = (spec.n, spec.rules.length);
        if !(Rules { length: None, ..spec.rules.clone() }).is_unrestricted() {
            return Err(SampleError::TakesOnlyLength.into());
        }
        if length.is_some() { BOLTZMANN_WITH_LENGTH } else { BOLTZMANN }.check(n)?;
        if length.is_some_and(|length| length > n || (length == 0 && n > 0)) {
            return Err(no_partitions(n, &spec.rules));
        }
        let (target, largest, decay) = match length {
            Some(length) => (n - length, length, tune(n - length, length)),
            None => (n, n, PI / (6.0 * f64::from(n.max(1))).sqrt()),
        };
        // A larger part can only spoil an attempt; leaving it out keeps the law uniform.
        let largest = largest.min(target);
        // Jumps pay once x^i is below 1/e. Blocks end where x^i is too small for a float.
        let mut start = ((1.0 / decay) as u32).max(2);
        let mut blocks = Vec::new();
        while start <= largest {
            let end = (start + start.div_ceil(4).max(4)).min(largest + 1);
            let jump = (-1.0 / log1p(-exp(-f64::from(start) * decay))).min(f64::MAX);
            blocks.push(Block { start, end, jump });
            start = end;
        }
        let rate = success_rate(target, largest, decay);
        Ok(Self { target, largest, length, decay, rate, blocks, found: Vec::new() })
    }

    fn attempt(
        &mut self,
        random: &mut Random,
        parts: &mut impl Outcome,
        observer: &mut impl Observer,
    ) -> bool {
        let mut found = std::mem::take(&mut self.found);
        let accepted = self.try_once(random, &mut found, parts, observer);
        self.found = found;
        accepted
    }

    fn cost(&self) -> Cost {
        let parts = self.length.map_or(typical_length(self.target), f64::from);
        let logarithms = (2.0 / self.decay).min(self.largest.into()) + self.blocks.len() as f64;
        Cost { steps: 2.0 * logarithms + 4.0 + parts * self.rate, parts }
    }

    fn acceptance(&self) -> Acceptance {
        Acceptance::about(self.rate)
    }
}
