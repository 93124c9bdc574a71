//! Algorithm 4: with rest m, pick (d, j) with the probability d·p(m − jd)/(m·p(m)), and append
//! j copies of d.
//!
//! A partition of m can be reached through each d, with j up to its copies of d. With weight d
//! these ways add up to m, the same for every partition, so by induction the draw is uniform.
//!
//! The pair is picked in two stages: first the amount s = jd, whose weights add up to
//! σ(s)·p(m − s), then its divisor d. Finding s takes s steps, so a whole draw takes n.

use std::iter::repeat_n;

use dashu_int::UBig;
use rand::Rng;

use super::algorithm::{Algorithm, Cost, typical_length};
use super::dart::Dart;
use super::guide::{GUIDED_SUM, Guide};
use super::outcome::Outcome;
use super::trace::{Observer, TraceAction};
use super::{Random, Spec};
use crate::limits::sample::NIJENHUIS_WILF;
use crate::{Result, count};

#[derive(Debug, Clone)]
pub(super) struct NijenhuisWilf {
    n: u32,
    /// p(0), …, p(n).
    exact: Vec<UBig>,
    /// The same, rounded. Floats hold them to n = 75,000 and more.
    rounded: Vec<f64>,
    /// The divisors of each number up to n, largest (and likeliest) first.
    divisors: Vec<Vec<u32>>,
    /// σ, the sum of the divisors.
    sigma: Vec<f64>,
    /// For each small rest, a guide to the weights of the amounts.
    guides: Vec<Guide>,
    /// For each small amount s, a list of length σ(s) that holds each divisor d of s, d times. A
    /// uniform entry of it is a divisor with the right weight.
    winners: Vec<Vec<u32>>,
}

impl NijenhuisWilf {
    pub fn for_size(n: u32) -> Result<Self> {
        NIJENHUIS_WILF.check(n)?;
        let exact = count::partition_numbers(n)?;
        let rounded: Vec<_> = exact.iter().map(|count| count.to_f64().value()).collect();
        let mut divisors = vec![Vec::new(); n as usize + 1];
        for divisor in (1..=n).rev() {
            let multiples = divisors.iter_mut().step_by(divisor as usize).skip(1);
            multiples.for_each(|list| list.push(divisor));
        }
        let sigma: Vec<f64> = divisors.iter().map(|list| list.iter().sum::<u32>().into()).collect();
        let (mut guides, mut winners) = (Vec::new(), Vec::new());
        for small in 0..=n.min(GUIDED_SUM) as usize {
            let mut sums = vec![0.0];
            (1..=small).for_each(|s| sums.push(sums[s - 1] + sigma[s] * rounded[small - s]));
            guides.push(Guide::new(&sums));
            winners.push(divisors[small].iter().flat_map(|&d| repeat_n(d, d as usize)).collect());
        }
        Ok(Self { n, exact, rounded, divisors, sigma, guides, winners })
    }

    /// p(n).
    pub fn count(&self) -> &UBig {
        &self.exact[self.n as usize]
    }

    #[inline]
    pub fn draw(
        &self,
        random: &mut Random<impl Rng>,
        parts: &mut impl Outcome,
        observer: &mut impl Observer,
    ) {
        let mut rest = self.n;
        while rest > 0 {
            let amount = self.pick_amount(random, rest as usize);
            let part = self.pick_divisor(random, amount);
            let copies = amount as u32 / part;
            parts.push_copies(part, copies);
            observer.see(|| {
                let step = TraceAction::Append { rest, part, copies }.giving(&parts.rows());
                step.among(self.pairs(rest), [part, copies])
            });
            rest -= amount as u32;
        }
        parts.sort();
        observer.see(|| TraceAction::Sort.giving(&parts.rows()));
    }

    #[inline(always)]
    fn pick_amount(&self, random: &mut Random<impl Rng>, rest: usize) -> usize {
        let dart = Dart::throw(random);
        match self.guides.get(rest).and_then(|guide| guide.hit(dart)) {
            Some(hit) => 1 + hit,
            None => self.search_amount(random, dart, rest),
        }
    }

    fn search_amount(&self, random: &mut Random<impl Rng>, dart: Dart, rest: usize) -> usize {
        let total = rest as f64 * self.rounded[rest];
        let (mut lower, position) = (0.0, dart.position(total));
        let factors = self.sigma[1..=rest].iter().zip(self.rounded[..rest].iter().rev());
        for (amount, (sigma, ways)) in (1..).zip(factors) {
            let upper = lower + sigma * ways;
            if position < upper {
                if dart.is_surely_between(lower, upper, total) {
                    return amount;
                }
                break;
            }
            lower = upper;
        }
        1 + dart.settle(random, &self.amount_weights(rest))
    }

    fn amount_weights(&self, rest: usize) -> Vec<UBig> {
        (1..=rest).map(|amount| &self.exact[rest - amount] * self.sigma[amount] as u32).collect()
    }

    #[inline(always)]
    fn pick_divisor(&self, random: &mut Random<impl Rng>, amount: usize) -> u32 {
        if let Some(winners) = self.winners.get(amount) {
            return winners[random.below_u32(winners.len() as u32) as usize];
        }
        let mut ticket = random.below_u32(self.sigma[amount] as u32);
        for &divisor in &self.divisors[amount] {
            if ticket < divisor {
                return divisor;
            }
            ticket -= divisor;
        }
        unreachable!("the divisors add up to σ")
    }

    /// Every pair (d, j) with its weight.
    fn pairs(&self, rest: u32) -> impl Iterator<Item = ([u32; 2], UBig)> {
        let weight = move |d: u32, j: u32| &self.exact[(rest - j * d) as usize] * d;
        (1..=rest).flat_map(move |d| (1..=rest / d).map(move |j| ([d, j], weight(d, j))))
    }
}

impl Algorithm for NijenhuisWilf {
    fn new(spec: &Spec, _: &mut dyn FnMut(f64)) -> Result<Self> {
        Self::for_size(spec.plain_n(NIJENHUIS_WILF)?)
    }

    #[inline]
    fn attempt(
        &mut self,
        random: &mut Random,
        parts: &mut impl Outcome,
        observer: &mut impl Observer,
    ) -> bool {
        self.draw(random, parts, observer);
        true
    }

    fn cost(&self) -> Cost {
        let parts = typical_length(self.n);
        Cost { steps: f64::from(self.n) / 5.0 + 4.0 * parts, parts }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn floats_pick_the_amount_that_exact_weights_pick() {
        let sampler = NijenhuisWilf::for_size(2000).unwrap();
        let weights = sampler.amount_weights(2000);
        assert_eq!(weights.iter().sum::<UBig>(), sampler.count() * 2000u32);
        for seed in 0..300 {
            let mut random = Random::new(seed);
            let exact = 1 + Dart::throw(&mut random).settle(&mut random, &weights);
            assert_eq!(sampler.pick_amount(&mut Random::new(seed), 2000), exact);
        }
    }
}
