//! The possible answers of one choice, ranked from the likeliest down.

use std::rc::Rc;

use dashu_base::BitTest;
use dashu_int::UBig;

use super::DieFault;
use crate::big::log10;
use crate::sample::Random;
use crate::sorting::sorted_by;

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) enum Odds {
    /// So many answers, each as likely.
    Even(u64),
    Weighted(Rc<Weights>),
}

#[derive(Debug, PartialEq, Eq, Hash)]
pub(crate) struct Weights {
    /// The place and weight of each option that can come, the heaviest first.
    ranked: Vec<(usize, UBig)>,
    total: UBig,
}

impl Odds {
    pub fn roll(sides: u64) -> Result<Self, DieFault> {
        if sides == 0 { Err(DieFault::Sides) } else { Ok(Self::Even(sides)) }
    }

    /// A pick from two options: the first is a win, the second a loss.
    pub fn coin(wins: UBig, out_of: UBig) -> Result<Self, DieFault> {
        if wins > out_of || out_of.is_zero() {
            return Err(DieFault::Odds);
        }
        let losses = out_of - &wins;
        Self::pick(2, Some(vec![wins, losses]))
    }

    pub fn pick(options: usize, weights: Option<Vec<UBig>>) -> Result<Self, DieFault> {
        if options == 0 {
            return Err(DieFault::Options);
        }
        let Some(weights) = weights else { return Ok(Self::Even(options as u64)) };
        if weights.len() != options {
            return Err(DieFault::Lengths);
        }
        let total: UBig = weights.iter().sum();
        if total.is_zero() {
            return Err(DieFault::AllZero);
        }
        let mut ranked: Vec<_> = weights.into_iter().enumerate().collect();
        ranked.retain(|(_, weight)| !weight.is_zero());
        if !ranked.is_sorted_by(|one, other| one.1 >= other.1) {
            ranked = sorted_by(ranked, |one, other| other.1.cmp(&one.1));
        }
        Ok(Self::Weighted(Rc::new(Weights { ranked, total })))
    }

    /// How many answers can come.
    pub(super) fn answers(&self) -> u64 {
        match self {
            Self::Even(sides) => *sides,
            Self::Weighted(weights) => weights.ranked.len() as u64,
        }
    }

    /// How many weights it holds, and the binary digits of the largest.
    pub(super) fn size(&self) -> (u64, usize) {
        match self {
            Self::Even(_) => (0, 0),
            Self::Weighted(weights) => (self.answers(), weights.ranked[0].1.bit_len()),
        }
    }

    /// The place of an answer among the options, from 0.
    pub(super) fn answer(&self, rank: u64) -> u64 {
        match self {
            Self::Even(_) => rank,
            Self::Weighted(weights) => weights.ranked[rank as usize].0 as u64,
        }
    }

    /// Multiplies a fraction by the chance of an answer.
    pub(super) fn scale(&self, rank: u64, (numerator, denominator): &mut (UBig, UBig)) {
        match self {
            Self::Even(sides) => *denominator *= UBig::from(*sides),
            Self::Weighted(weights) => {
                *numerator *= &weights.ranked[rank as usize].1;
                *denominator *= &weights.total;
            }
        }
    }

    /// −log₁₀ of the chance of an answer. It orders the search, and no result rests on it.
    pub(super) fn rarity(&self, rank: u64) -> f64 {
        match self {
            Self::Even(sides) => libm::log10(*sides as f64),
            Self::Weighted(weights) => {
                (log10(&weights.total) - log10(&weights.ranked[rank as usize].1)).max(0.0)
            }
        }
    }

    pub(super) fn random_rank(&self, random: &mut Random) -> u64 {
        let Self::Weighted(weights) = self else { return random.below(self.answers()) };
        let (dart, mut reach) = (random.below_big(&weights.total), UBig::ZERO);
        let passed = weights.ranked.iter().take_while(|(_, weight)| {
            reach += weight;
            reach <= dart
        });
        passed.count() as u64
    }
}
