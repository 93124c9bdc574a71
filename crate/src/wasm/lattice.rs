//! JavaScript calls for Young's lattice.

use std::cell::RefCell;
use std::rc::Rc;

use crate::page::lattice::odds::{OddsLaw, WeightedWalk};
use crate::page::lattice::{Lattice, LatticePath, Traffic};
use crate::{Fraction, Result};

thread_local! {
    static LAST: RefCell<Option<Rc<Lattice>>> = const { RefCell::new(None) };
}

/// Keeps the last lattice, which every tap on it asks about again.
fn built(n: u32, tree: bool) -> Result<Rc<Lattice>> {
    let kept = LAST.take().filter(|last| last.tree == tree && last.levels.len() - 1 == n as usize);
    let lattice = kept.map_or_else(|| Lattice::new(n, tree).map(Rc::new), Ok)?;
    LAST.set(Some(lattice.clone()));
    Ok(lattice)
}

calls! {
    in Internal;

    /// Young's lattice up to `n` cells, or the `tree` in it with one path to each node.
    lattice(n: u32, tree: bool) -> Lattice = Lattice::clone(&*built(n, tree)?);
    /// The paths up to a node, from index `start` to before `end`.
    latticePaths(n: u32, tree: bool, node: u32, start: u32, end: u32) -> Vec<LatticePath> =
        built(n, tree)?.paths_to(node, start..end);
    /// Where so many walkers go.
    latticeTraffic(n: u32, tree: bool, walkers: u32, seed: u64) -> Traffic =
        built(n, tree)?.traffic(walkers, seed)?;
    /// For each node, weights of its exits under which every level is uniform.
    fairOdds(n: u32) -> Vec<Vec<u32>> = built(n, false)?.fair_odds();
    /// The exact law of a walk with these weights.
    oddsLaw(n: u32, odds: Vec<Vec<u32>>) -> OddsLaw =
        WeightedWalk::new(&*built(n, false)?, &odds)?.law();
    /// The probability that such a walk passes these nodes.
    oddsPathChance(n: u32, odds: Vec<Vec<u32>>, nodes: Vec<u32>) -> Fraction =
        WeightedWalk::new(&*built(n, false)?, &odds)?.path_chance(&nodes);
    /// Where so many of its walkers go.
    oddsTraffic(n: u32, odds: Vec<Vec<u32>>, walkers: u32, seed: u64) -> Traffic =
        WeightedWalk::new(&*built(n, false)?, &odds)?.traffic(walkers, seed)?;
}
