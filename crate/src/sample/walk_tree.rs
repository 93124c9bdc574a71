//! Every way that a short walk up Young's lattice can go, worked out once. A step is then the same
//! choice of a corner as the [`Walker`] makes, and one look-up.

use super::Random;
use super::walker::Walker;

/// There are 764 walks of this many steps, and about four times as many with each step more.
const LONGEST: u32 = 8;

/// The nodes, level by level.
pub(super) struct WalkTree(Vec<Node>);

/// A walk so far.
pub(super) struct Node {
    pub walker: Walker,
    /// Where its last cell went.
    pub row: u32,
    /// The place of the first of the walks that are one step longer.
    first_child: usize,
}

impl WalkTree {
    /// For walks of `n` steps, if that is few enough.
    pub fn new(n: u32) -> Option<Self> {
        (n <= LONGEST).then(|| {
            let mut nodes = vec![Node { walker: Walker::new(), row: 0, first_child: 0 }];
            let mut level = 0..1;
            for _ in 0..n {
                for parent in level.clone() {
                    nodes[parent].first_child = nodes.len();
                    for corner in 0..nodes[parent].walker.free_corners() {
                        let mut walker = nodes[parent].walker.clone();
                        nodes.push(Node { row: walker.add_cell(corner), walker, first_child: 0 });
                    }
                }
                level = level.end..nodes.len();
            }
            Self(nodes)
        })
    }

    #[inline]
    pub fn root(&self) -> &Node {
        &self.0[0]
    }

    #[inline]
    pub fn step(&self, node: &Node, random: &mut Random) -> &Node {
        &self.0[node.first_child + random.below_u32(node.walker.free_corners()) as usize]
    }
}
