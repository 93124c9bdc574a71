//! The triangle of P(n,k), the partitions of n into exactly k parts.
//!
//! Such a partition either ends in a 1, which can be dropped, or all its parts can be lowered by
//! 1. So P(n,k) = P(n − 1, k − 1) + P(n − k, k), and the lists PL(n,k) are built the same way.

use std::collections::BTreeSet;

use serde::Serialize;

use crate::limits::count::TRIANGLE_ROWS;
use crate::{Partition, Result};

/// The rows 0, 1, … of the triangle. Its methods rely on them being as `new` left them.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Triangle {
    /// Row n, for each n.
    pub rows: Vec<TriangleRow>,
}

/// Row n of the triangle.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct TriangleRow {
    /// P(n,0), …, P(n,n).
    pub counts: Vec<u32>,
    /// Their sum, p(n).
    pub sum: u32,
}

/// A place in the triangle, or to the right of it, with its number.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct TriangleCell {
    /// The row: the number that is split.
    pub n: u32,
    /// The column: the number of parts.
    pub k: u32,
    /// P(n,k).
    pub count: u32,
}

/// The share of PL(n,k) that comes from one parent.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct TriangleBranch {
    /// The parent.
    pub parent: TriangleCell,
    /// The first of the partitions that it gives.
    pub partitions: Vec<Partition>,
}

/// Where one number of the triangle comes from.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct TriangleSplit {
    /// The cell itself.
    pub cell: TriangleCell,
    /// The partitions that end in a 1, then the others. Empty unless 1 ≤ k ≤ n.
    pub branches: Vec<TriangleBranch>,
    /// Each cell of the whole recursion, with a parent that adds to it. The recursion ends at
    /// k = 1 and k = n, where there is one partition.
    pub arrows: Vec<[TriangleCell; 2]>,
}

impl Triangle {
    /// The rows 0..=`last`.
    ///
    /// ```
    /// let triangle = partition_explorer::count::Triangle::new(15)?;
    /// assert_eq!(triangle.count(15, 5), 30);
    /// # Ok::<(), partition_explorer::Error>(())
    /// ```
    pub fn new(last: u32) -> Result<Self> {
        TRIANGLE_ROWS.check(last)?;
        let mut triangle = Self { rows: vec![TriangleRow { counts: vec![1], sum: 1 }] };
        for n in 1..=last {
            let count = |k| triangle.parents(n, k).iter().map(|parent| parent.count).sum();
            let counts: Vec<u32> = (0..=n).map(count).collect();
            triangle.rows.push(TriangleRow { sum: counts.iter().sum(), counts });
        }
        Ok(triangle)
    }

    /// P(`n`,`k`), if row `n` is held.
    ///
    /// ```
    /// let triangle = partition_explorer::count::Triangle::new(15)?;
    /// assert_eq!([15, 16].map(|k| triangle.get(15, k)), [Some(1), Some(0)]);
    /// assert_eq!(triangle.get(16, 5), None);
    /// # Ok::<(), partition_explorer::Error>(())
    /// ```
    pub fn get(&self, n: u32, k: u32) -> Option<u32> {
        self.rows.get(n as usize).map(|row| row.counts.get(k as usize).copied().unwrap_or(0))
    }

    /// P(`n`,`k`) within the rows held. Past them it gives 0, which is not P(`n`,`k`):
    /// [`Triangle::get`] tells the two apart.
    pub fn count(&self, n: u32, k: u32) -> u32 {
        self.get(n, k).unwrap_or(0)
    }

    fn cell(&self, n: u32, k: u32) -> TriangleCell {
        TriangleCell { n, k, count: self.count(n, k) }
    }

    fn parents(&self, n: u32, k: u32) -> Vec<TriangleCell> {
        if k == 0 || k > n {
            Vec::new()
        } else {
            vec![self.cell(n - 1, k - 1), self.cell(n - k, k)]
        }
    }

    /// The partition at `index` < P(`n`,`k`) of PL(`n`,`k`).
    pub(super) fn partition(&self, mut n: u32, mut k: u32, mut index: u32) -> Partition {
        let (mut parts, mut raised) = (Vec::new(), 0);
        while k > 0 {
            let ending_in_one = self.count(n - 1, k - 1);
            if index < ending_in_one {
                parts.push(1 + raised);
                (n, k) = (n - 1, k - 1);
            } else {
                (n, index, raised) = (n - k, index - ending_in_one, raised + 1);
            }
        }
        parts.reverse();
        Partition::from_parts(parts)
    }

    /// Splits the cell (`n`,`k`), listing at most `listed` partitions from each parent. A cell
    /// past the rows held has the count 0 and no branches.
    ///
    /// # Panics
    ///
    /// It may, if `rows` has been altered.
    pub fn split(&self, n: u32, k: u32, listed: u32) -> TriangleSplit {
        let cell = self.cell(n, k);
        let mut branches = Vec::new();
        let mut start = 0;
        for parent in self.parents(n, k).into_iter().filter(|_| cell.count > 0) {
            let indices = start..start + parent.count.min(listed);
            let partitions = indices.map(|index| self.partition(n, k, index)).collect();
            branches.push(TriangleBranch { parent, partitions });
            start += parent.count;
        }
        let mut arrows = Vec::new();
        // Parents lie in earlier rows, so taking the last cell first meets each cell once.
        let mut waiting = BTreeSet::from([cell]);
        while let Some(child) = waiting.pop_last() {
            if 1 < child.k && child.k < child.n && child.count > 0 {
                for parent in self.parents(child.n, child.k).into_iter().filter(|p| p.count > 0) {
                    arrows.push([child, parent]);
                    waiting.insert(parent);
                }
            }
        }
        TriangleSplit { cell, branches, arrows }
    }
}
