//! Young's lattice up to a given height: all diagrams, joined where one cell makes the difference.

#[cfg(any(test, feature = "wasm"))]
mod fair;
#[cfg(any(test, feature = "wasm"))]
pub(crate) mod odds;
mod paths;
mod traffic;

use dashu_int::UBig;
use dashu_ratio::RBig;
use serde::Serialize;

pub use paths::LatticePath;
pub use traffic::Traffic;

use crate::limits::partition::LATTICE;
use crate::partition::Cell;
use crate::sorting::sorted_by;
use crate::{Fraction, Partition, Result};

/// The Hasse diagram that Algorithm 2 walks, or the tree within it that Algorithm 5 walks.
///
/// Its fields are for reading: its methods rely on them being as `new` left them.
///
/// ```
/// # use partition_explorer::lattice::Lattice;
/// let lattice = Lattice::new(6, false)?;
/// let staircase = lattice.nodes.iter().find(|node| node.parts.parts() == [3, 2, 1]).unwrap();
/// assert_eq!((staircase.paths, staircase.probability.denominator.clone()), (16, 27u8.into()));
/// # Ok::<(), partition_explorer::Error>(())
/// ```
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Lattice {
    /// Whether each row must be finished before the next, which leaves one path to each node.
    pub tree: bool,
    /// Level by level from the empty diagram, each level in the order to draw it.
    pub nodes: Vec<LatticeNode>,
    /// One for each number of cells.
    pub levels: Vec<LatticeLevel>,
}

/// The diagrams with one number of cells.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct LatticeLevel {
    /// The place of its first node.
    pub start: u32,
    /// The number of its nodes, p(n).
    pub count: u32,
    /// The number of paths that end on it.
    pub paths: u32,
}

/// A diagram in the lattice.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct LatticeNode {
    /// The diagram.
    pub parts: Partition,
    /// Its number of cells.
    pub level: u32,
    /// The number of paths up to it.
    pub paths: u32,
    /// The probability that a walker who reaches its level is here.
    pub probability: Fraction,
    /// The equally likely steps from here; none on the top level.
    pub exits: Vec<LatticeExit>,
}

/// One step that a walker may take.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct LatticeExit {
    /// The cell that is added.
    pub cell: Cell,
    /// The node it leads to; none if the row would outgrow the one above, and the walker falls.
    pub to: Option<u32>,
}

impl Lattice {
    /// The levels 0 to `height`.
    pub fn new(height: u32, tree: bool) -> Result<Self> {
        LATTICE.check(height)?;
        let mut lattice = Self { tree, nodes: Vec::new(), levels: Vec::new() };
        let mut level = vec![Arrival { parts: Partition::default(), paths: 1, weight: RBig::ONE }];
        for size in 0..=height {
            let above = if size < height { lattice.level_above(&level)? } else { Vec::new() };
            let start = lattice.nodes.len() as u32;
            let (count, paths) = (level.len() as u32, level.iter().map(|each| each.paths).sum());
            lattice.levels.push(LatticeLevel { start, count, paths });
            let arrived = level.iter().fold(RBig::ZERO, |sum, each| sum + &each.weight);
            for Arrival { parts, paths, weight } in level {
                let mut exits = Vec::new();
                for cell in lattice.choices(&parts).into_iter().filter(|_| size < height) {
                    let grown = parts.with_cell(cell)?;
                    let place = above.iter().position(|each| each.parts == grown);
                    exits.push(LatticeExit { cell, to: place.map(|i| start + count + i as u32) });
                }
                let probability = (weight / &arrived).into();
                lattice.nodes.push(LatticeNode { parts, level: size, paths, probability, exits });
            }
            level = above;
        }
        Ok(lattice)
    }

    /// The cells that a walker at `parts` chooses among.
    fn choices(&self, parts: &Partition) -> Vec<Cell> {
        if !self.tree {
            return parts.free_corners().collect();
        }
        let rows = parts.length().saturating_sub(1)..=parts.length();
        rows.map(|row| Cell { row, column: parts.part(row) }).collect()
    }

    /// Pushes paths and probability up one level.
    fn level_above(&self, level: &[Arrival]) -> Result<Vec<Arrival>> {
        let mut above: Vec<Arrival> = Vec::new();
        for Arrival { parts, paths, weight } in level {
            let choices = self.choices(parts);
            let weight = weight / UBig::from(choices.len());
            for cell in parts.free_corners().filter(|corner| choices.contains(corner)) {
                let parts = parts.with_cell(cell)?;
                match above.iter_mut().find(|each| each.parts == parts) {
                    Some(known) => {
                        (known.paths, known.weight) = (known.paths + paths, &known.weight + &weight)
                    }
                    None => above.push(Arrival { parts, paths: *paths, weight: weight.clone() }),
                }
            }
        }
        // In lexicographic order the tree's edges never cross.
        let above = sorted_by(above, |a, b| a.parts.cmp(&b.parts));
        Ok(if self.tree { above } else { mirror_conjugates(above) })
    }
}

struct Arrival {
    parts: Partition,
    paths: u32,
    weight: RBig,
}

/// Orders a level from tall to wide, so that two different conjugates stand in mirrored places.
fn mirror_conjugates(level: Vec<Arrival>) -> Vec<Arrival> {
    let sorted: Vec<Partition> = level.iter().map(|each| each.parts.clone()).collect();
    let index = |parts: &Partition| sorted.partition_point(|other| other < parts) as i64;
    let place = |parts: &Partition| {
        let width: i64 =
            parts.cells().map(|cell| i64::from(cell.column) - i64::from(cell.row)).sum();
        let (own, mirrored) = (index(parts), index(&parts.conjugate()));
        // Conjugation negates each of the three keys, so sorting by them puts conjugates in
        // mirrored places.
        (width, own - mirrored, (own - mirrored).signum() * (own + mirrored))
    };
    let placed = level.into_iter().map(|arrival| (place(&arrival.parts), arrival)).collect();
    sorted_by(placed, |a, b| a.0.cmp(&b.0)).into_iter().map(|(_, arrival)| arrival).collect()
}

#[cfg(test)]
mod odds_tests;
#[cfg(test)]
mod tests;
