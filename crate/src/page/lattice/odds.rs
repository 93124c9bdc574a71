//! A walk whose steps are not equally likely: each exit has a whole weight.

use dashu_int::UBig;
use dashu_ratio::RBig;
use serde::Serialize;

use super::{Lattice, LatticeLevel, Traffic};
use crate::input::InputError;
use crate::limits::partition::{LATTICE_WALKERS, LATTICE_WEIGHT};
use crate::sample::Random;
use crate::{Fraction, Result};

/// For each node, the weights of its exits.
pub type Odds = Vec<Vec<u32>>;

/// What some odds make of the lattice.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct OddsLaw {
    /// For each node, the probability that a walker comes by.
    pub nodes: Vec<Fraction>,
    /// For each exit of each node, the probability that a walker who is there takes it.
    pub exits: Vec<Vec<Fraction>>,
    /// For each level, its total variation distance from the uniform law.
    pub gaps: Vec<Fraction>,
    /// The node that a hint points to: one on the lowest unfair level whose chance is not its fair
    /// share. Among those it is the last with the fewest paths, as few paths leave few weights to
    /// try.
    pub amiss: Option<u32>,
}

/// A lattice without falls, and odds that fit it.
pub struct WeightedWalk<'a> {
    lattice: &'a Lattice,
    odds: &'a [Vec<u32>],
}

impl LatticeLevel {
    pub(super) fn places(&self) -> std::ops::Range<usize> {
        self.start as usize..(self.start + self.count) as usize
    }
}

fn ratio(above: u32, below: u32) -> RBig {
    RBig::from(above) / UBig::from(below)
}

impl<'a> WeightedWalk<'a> {
    pub fn new(lattice: &'a Lattice, odds: &'a [Vec<u32>]) -> Result<Self> {
        odds.iter().flatten().try_for_each(|&weight| LATTICE_WEIGHT.check(weight))?;
        let fit = lattice.nodes.iter().zip(odds).all(|(node, weights)| {
            weights.len() == node.exits.len()
                && (weights.is_empty() || weights.iter().any(|&weight| weight > 0))
        });
        if lattice.tree || odds.len() != lattice.nodes.len() || !fit {
            let detail = "each node needs a weight for each free corner, not all of them 0".into();
            return Err(InputError::BadArgument { name: "odds".into(), detail }.into());
        }
        Ok(Self { lattice, odds })
    }

    /// The nodes that `from` leads to, each with the probability of that step.
    fn steps(&self, from: usize) -> impl Iterator<Item = (usize, RBig)> {
        let weights = &self.odds[from];
        let total = weights.iter().sum();
        self.lattice.above(from).zip(weights).map(move |(to, &weight)| (to, ratio(weight, total)))
    }

    pub fn law(&self) -> OddsLaw {
        let nodes = &self.lattice.nodes;
        let mut chances = vec![RBig::ZERO; nodes.len()];
        chances[0] = RBig::ONE;
        let mut law = OddsLaw { nodes: vec![], exits: vec![], gaps: vec![], amiss: None };
        for level in &self.lattice.levels {
            let fair = ratio(1, level.count);
            let mut gap = RBig::ZERO;
            let mut amiss: Option<usize> = None;
            for place in level.places() {
                let chance = chances[place].clone();
                if chance > fair {
                    gap += &chance - &fair;
                }
                if chance != fair && amiss.is_none_or(|at| nodes[place].paths <= nodes[at].paths) {
                    amiss = Some(place);
                }
                let mut exits = Vec::new();
                for (to, step) in self.steps(place) {
                    chances[to] += &chance * &step;
                    exits.push(step.into());
                }
                law.exits.push(exits);
                law.nodes.push(chance.into());
            }
            law.gaps.push(gap.into());
            law.amiss = law.amiss.or(amiss.map(|place| place as u32));
        }
        law
    }

    /// The probability that a walker passes just these nodes; 0 if they are no path.
    pub fn path_chance(&self, nodes: &[u32]) -> Fraction {
        let mut chance = RBig::ONE;
        let mut from = 0;
        for &node in nodes.iter().skip(1) {
            let Some((to, step)) = self.steps(from).find(|(to, _)| *to == node as usize) else {
                return RBig::ZERO.into();
            };
            (from, chance) = (to, chance * step);
        }
        chance.into()
    }

    /// Sends up `walkers`. Each step is one whole number below the sum of the node's weights.
    pub fn traffic(&self, walkers: u32, seed: u64) -> Result<Traffic> {
        LATTICE_WALKERS.check(walkers)?;
        let mut random = Random::new(seed);
        let mut traffic = self.lattice.no_traffic();
        let mut taken = Vec::new();
        for _ in 0..walkers {
            self.lattice.climb(&mut traffic, &mut taken, |node| {
                let weights = &self.odds[node];
                let mut ticket = random.below_u32(weights.iter().sum());
                let mut exit = 0;
                while ticket >= weights[exit] {
                    ticket -= weights[exit];
                    exit += 1;
                }
                exit
            });
        }
        Ok(Traffic { last: self.lattice.follow(taken), ..traffic })
    }
}

impl Lattice {
    /// The nodes that one step leads to.
    pub(super) fn above(&self, from: usize) -> impl Iterator<Item = usize> {
        self.nodes[from].exits.iter().filter_map(|exit| exit.to).map(|to| to as usize)
    }
}
