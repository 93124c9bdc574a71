//! Algorithm 2: from the empty diagram, n times add a cell at a uniformly chosen free corner.
//!
//! This is a walk up Young's lattice. It is uniform over corners, not over paths or partitions.

use dashu_int::UBig;
use dashu_ratio::RBig;
use rustc_hash::FxHashMap;

use super::algorithm::{Algorithm, Cost};
use super::outcome::Outcome;
use super::trace::{Observer, TraceAction, TraceStep};
use super::walk_tree::WalkTree;
use super::walker::Walker;
use super::{Random, Spec};
use crate::limits::sample::CORNER_WALK;
use crate::{Partition, Result};

pub(super) struct CornerWalk {
    n: u32,
    walker: Walker,
    /// Stands in for the walker if n is small.
    tree: Option<WalkTree>,
}

/// The step by which `parts` got their last cell, in `row`.
fn growing(parts: &[u32], row: u32) -> TraceStep {
    let mut before = parts.to_vec();
    before[row as usize] -= 1;
    let before = Partition::from_parts(before);
    let corners = before.free_corners().map(|corner| corner.row);
    TraceAction::AddCell { row }.giving(parts).evenly_among(corners, row)
}

impl Algorithm for CornerWalk {
    fn new(spec: &Spec, _: &mut dyn FnMut(f64)) -> Result<Self> {
        let n = spec.plain_n(CORNER_WALK)?;
        Ok(Self { n, walker: Walker::new(), tree: WalkTree::new(n) })
    }

    #[inline]
    fn attempt(
        &mut self,
        random: &mut Random,
        parts: &mut impl Outcome,
        observer: &mut impl Observer,
    ) -> bool {
        if let Some(tree) = &self.tree {
            let mut node = tree.root();
            for _ in 0..self.n {
                node = tree.step(node, random);
                observer.see(|| growing(node.walker.parts(), node.row));
            }
            parts.push_all(node.walker.parts());
        } else {
            self.walker.restart();
            for _ in 0..self.n {
                let row = self.walker.step(random);
                observer.see(|| growing(self.walker.parts(), row));
            }
            parts.push_all(self.walker.parts());
        }
        true
    }

    fn cost(&self) -> Cost {
        let n = f64::from(self.n);
        Cost { steps: 2.0 * n + 2.0, parts: (6.0 * n).sqrt().min(n / 2.0 + 1.0) }
    }

    /// Pushes probability up the lattice, a level at a time.
    fn law(&self, outcomes: &[Vec<u32>]) -> Result<Vec<RBig>> {
        // Within the limit on laws no diagram has more than 10 free corners (the staircase with 11
        // has 55 cells), so weights over powers of lcm(1, …, 10) stay whole.
        const SHARES: u32 = 2520;
        let mut level = FxHashMap::from_iter([(Vec::new(), UBig::ONE)]);
        for _ in 0..self.n {
            let mut above = FxHashMap::<Vec<u32>, UBig>::default();
            for (parts, weight) in level {
                let diagram = Partition::from_parts(parts);
                let share = weight * (SHARES / diagram.free_corners().count() as u32);
                for corner in diagram.free_corners() {
                    let mut grown = diagram.parts().to_vec();
                    match grown.get_mut(corner.row as usize) {
                        Some(part) => *part += 1,
                        None => grown.push(1),
                    }
                    *above.entry(grown).or_default() += &share;
                }
            }
            level = above;
        }
        let total = UBig::from(SHARES).pow(self.n as usize);
        Ok(outcomes.iter().map(|parts| RBig::from(level[parts].clone()) / &total).collect())
    }
}
