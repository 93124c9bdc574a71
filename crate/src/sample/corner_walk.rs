//! Algorithm 2: from the empty diagram, n times add a cell at a uniformly chosen free corner.
//!
//! This is a walk up Young's lattice. It is uniform over corners, not over paths or partitions.

use dashu_int::UBig;
use dashu_ratio::RBig;
use rustc_hash::FxHashMap;

use super::algorithm::{Algorithm, Cost};
use super::trace::{Observer, TraceAction};
use super::{Random, Spec};
use crate::limits::sample::CORNER_WALK;
use crate::{Partition, Result};

/// A growing diagram. A step takes constant time.
#[derive(Debug, Clone)]
pub(crate) struct Walker {
    /// The rows, and an empty one below them.
    rows: Vec<u32>,
    /// The rows that end in a free corner, in no order.
    corners: Vec<u32>,
}

impl Walker {
    /// At the empty diagram.
    pub fn new() -> Self {
        Self { rows: vec![0], corners: vec![0] }
    }

    /// Goes back to the empty diagram.
    pub fn restart(&mut self) {
        for list in [&mut self.rows, &mut self.corners] {
            list.clear();
            list.push(0);
        }
    }

    /// Adds one cell, and returns its row.
    #[inline]
    pub fn step(&mut self, random: &mut Random) -> u32 {
        let corner = random.below_u32(self.corners.len() as u32) as usize;
        let row = self.corners[corner] as usize;
        let before = self.rows[row];
        self.rows[row] += 1;
        if before == 0 {
            self.rows.push(0);
        }
        // Only two corners can change: this row may draw level with the one above, and it may
        // pull ahead of the one below.
        if row > 0 && self.rows[row - 1] == before + 1 {
            self.corners.swap_remove(corner);
        }
        if self.rows[row + 1] == before {
            self.corners.push(row as u32 + 1);
        }
        row as u32
    }

    /// The diagram so far.
    pub fn parts(&self) -> &[u32] {
        &self.rows[..self.rows.len() - 1]
    }
}

pub(super) struct CornerWalk {
    n: u32,
    walker: Walker,
}

impl Algorithm for CornerWalk {
    fn new(spec: &Spec, _: &mut dyn FnMut(f64)) -> Result<Self> {
        Ok(Self { n: spec.plain_n(CORNER_WALK)?, walker: Walker::new() })
    }

    fn attempt(
        &mut self,
        random: &mut Random,
        parts: &mut Vec<u32>,
        observer: &mut impl Observer,
    ) -> bool {
        let walker = &mut self.walker;
        walker.restart();
        for _ in 0..self.n {
            let row = walker.step(random);
            observer.see(|| {
                let mut before = walker.parts().to_vec();
                before[row as usize] -= 1;
                let before = Partition::from_parts(before);
                let corners = before.free_corners().map(|corner| corner.row);
                TraceAction::AddCell { row }.giving(walker.parts()).evenly_among(corners, row)
            });
        }
        parts.extend(walker.parts().iter().copied());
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
