//! The paths from the empty diagram up to one node, by index.

use serde::Serialize;

use super::Lattice;
use crate::partition::Cell;

/// One way to build a diagram.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct LatticePath {
    /// The nodes passed, from the empty diagram on.
    pub nodes: Vec<u32>,
    /// The cells in the order of their adding; one more than the steps if the walker fell.
    pub cells: Vec<Cell>,
    /// For each cell, how many there were to choose from.
    pub choices: Vec<u32>,
    /// Their product: a walker takes this path once in so many times.
    pub one_in: u32,
}

impl Lattice {
    /// The paths up to `node` whose indices are in `range`; none if there is no such node.
    ///
    /// # Panics
    ///
    /// It may panic or never return if the lattice's fields have been altered.
    pub fn paths_to(&self, node: u32, range: std::ops::Range<u32>) -> Vec<LatticePath> {
        let count = self.nodes.get(node as usize).map_or(0, |node| node.paths);
        (range.start..range.end.min(count)).map(|index| self.path_to(node, index)).collect()
    }

    fn path_to(&self, mut node: u32, mut index: u32) -> LatticePath {
        let mut exits = Vec::new();
        while node > 0 {
            // The paths come in blocks, one for each node that leads here.
            for (lower, below) in (0..).zip(&self.nodes) {
                let Some(exit) = below.exits.iter().position(|exit| exit.to == Some(node)) else {
                    continue;
                };
                if index < below.paths {
                    exits.push(exit);
                    node = lower;
                    break;
                }
                index -= below.paths;
            }
        }
        self.follow(exits.into_iter().rev())
    }

    /// The path that takes these exits, one after another.
    pub(super) fn follow(&self, exits: impl IntoIterator<Item = usize>) -> LatticePath {
        let mut path = LatticePath { nodes: vec![0], cells: vec![], choices: vec![], one_in: 1 };
        let mut node = &self.nodes[0];
        for exit in exits {
            path.cells.push(node.exits[exit].cell);
            path.choices.push(node.exits.len() as u32);
            path.one_in *= node.exits.len() as u32;
            let Some(next) = node.exits[exit].to else { break };
            path.nodes.push(next);
            node = &self.nodes[next as usize];
        }
        path
    }
}
