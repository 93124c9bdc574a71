//! JavaScript calls for Young's lattice.

use crate::page::lattice::{Lattice, LatticePath, Traffic};

calls! {
    in Internal;

    /// Young's lattice up to `n` cells, or the `tree` in it with one path to each node.
    lattice(n: u32, tree: bool) -> Lattice = Lattice::new(n, tree)?;
    /// The paths up to a node, from index `start` to before `end`.
    latticePaths(n: u32, tree: bool, node: u32, start: u32, end: u32) -> Vec<LatticePath> =
        Lattice::new(n, tree)?.paths_to(node, start..end);
    /// Where so many walkers go.
    latticeTraffic(n: u32, tree: bool, walkers: u32, seed: u64) -> Traffic =
        Lattice::new(n, tree)?.traffic(walkers, seed)?;
}
