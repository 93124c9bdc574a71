//! Many walkers sent up the lattice. From one seed they are the very attempts that Algorithm 2, or
//! on the tree Algorithm 5, makes in the sampler lab.

use serde::Serialize;

use super::{Lattice, LatticePath};
use crate::Result;
use crate::limits::partition::LATTICE_WALKERS;
use crate::sample::Random;
use crate::sample::walker::Walker;

/// Where the walkers went.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Traffic {
    /// The number sent.
    pub walkers: u32,
    /// For each node, the walkers that came by.
    pub visits: Vec<u32>,
    /// For each exit of each node, the walkers that took it.
    pub exits: Vec<Vec<u32>>,
    /// The way the last walker went.
    pub last: LatticePath,
}

impl Lattice {
    /// Sends up `walkers`, one after another.
    ///
    /// # Panics
    ///
    /// It may panic or never return if the lattice's fields have been altered.
    pub fn traffic(&self, walkers: u32, seed: u64) -> Result<Traffic> {
        LATTICE_WALKERS.check(walkers)?;
        let (mut random, mut walker) = (Random::new(seed), Walker::new());
        let mut traffic = self.no_traffic();
        let mut taken = Vec::new();
        for _ in 0..walkers {
            walker.restart();
            let mut coins = if self.tree && self.levels.len() > 2 { random.word() } else { 0 };
            self.climb(&mut traffic, &mut taken, |node| {
                let choices = &self.nodes[node].exits;
                if !self.tree {
                    let row = walker.step(&mut random);
                    return choices.partition_point(|exit| exit.cell.row < row);
                }
                if choices.len() == 1 {
                    return 0;
                }
                let extends = coins & 1 == 1;
                coins >>= 1;
                usize::from(!extends)
            });
        }
        Ok(Traffic { last: self.follow(taken), ..traffic })
    }

    pub(super) fn no_traffic(&self) -> Traffic {
        let exits = self.nodes.iter().map(|node| vec![0; node.exits.len()]).collect();
        Traffic { walkers: 0, visits: vec![0; self.nodes.len()], exits, last: self.follow(vec![]) }
    }

    /// Counts one more walker, who takes at each node the exit that `choose` names. `taken` is
    /// left holding those exits.
    pub(super) fn climb(
        &self,
        traffic: &mut Traffic,
        taken: &mut Vec<usize>,
        mut choose: impl FnMut(usize) -> usize,
    ) {
        taken.clear();
        traffic.walkers += 1;
        let mut at = Some(0);
        while let Some(node) = at {
            traffic.visits[node] += 1;
            let exits = &self.nodes[node].exits;
            if exits.is_empty() {
                break;
            }
            let exit = choose(node);
            traffic.exits[node][exit] += 1;
            taken.push(exit);
            at = exits[exit].to.map(|next| next as usize);
        }
    }
}
