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
        let mut visits = vec![0; self.nodes.len()];
        let mut exits: Vec<_> = self.nodes.iter().map(|node| vec![0; node.exits.len()]).collect();
        let mut taken = Vec::new();
        for _ in 0..walkers {
            taken.clear();
            walker.restart();
            let mut coins = if self.tree && self.levels.len() > 2 { random.word() } else { 0 };
            let mut at = Some(0);
            while let Some(node) = at {
                visits[node] += 1;
                let choices = &self.nodes[node].exits;
                let exit = match choices.len() {
                    0 => break,
                    1 if self.tree => 0,
                    _ if self.tree => {
                        let extends = coins & 1 == 1;
                        coins >>= 1;
                        usize::from(!extends)
                    }
                    _ => {
                        let row = walker.step(&mut random);
                        choices.partition_point(|exit| exit.cell.row < row)
                    }
                };
                exits[node][exit] += 1;
                taken.push(exit);
                at = choices[exit].to.map(|next| next as usize);
            }
        }
        Ok(Traffic { walkers, visits, exits, last: self.follow(taken) })
    }
}
