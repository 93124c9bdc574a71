//! The Ferrers diagram of a partition: cells, corners, hooks and the Durfee square.

use dashu_int::UBig;
use serde::{Deserialize, Serialize};

use super::Partition;
use crate::{Result, limits};

/// A place in a diagram. Row 0 is the longest row and column 0 the longest column.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Cell {
    /// Counted from 0.
    pub row: u32,
    /// Counted from 0.
    pub column: u32,
}

impl Cell {
    /// Its mirror image in the diagonal.
    pub fn transposed(self) -> Self {
        Self { row: self.column, column: self.row }
    }
}

impl Partition {
    /// The cells, row by row.
    pub fn cells(&self) -> impl Iterator<Item = Cell> + '_ {
        (0..)
            .zip(&self.0)
            .flat_map(|(row, &part)| (0..part).map(move |column| Cell { row, column }))
    }

    /// The places where one cell can be added, from the top row down.
    pub fn free_corners(&self) -> impl Iterator<Item = Cell> + '_ {
        (0..=self.length())
            .filter(|&row| row == 0 || self.part(row - 1) > self.part(row))
            .map(|row| Cell { row, column: self.part(row) })
    }

    /// The cells that can be taken away, from the top row down.
    pub fn removable_corners(&self) -> impl Iterator<Item = Cell> + '_ {
        (0..self.length())
            .filter(|&row| self.part(row) > self.part(row + 1))
            .map(|row| Cell { row, column: self.part(row) - 1 })
    }

    /// The smallest diagram that holds this one and `cell`.
    ///
    /// # Errors
    ///
    /// If that diagram is past a [limit](crate::limits::partition).
    pub fn with_cell(&self, cell: Cell) -> Result<Self> {
        limits::partition::SIDE.check(u64::from(cell.row.max(cell.column)) + 1)?;
        let rows = 0..self.length().max(cell.row + 1);
        let needed = |row| if row <= cell.row { cell.column + 1 } else { 0 };
        Self::new(rows.map(|row| self.part(row).max(needed(row))).collect::<Vec<_>>())
    }

    /// The largest diagram inside this one that leaves out `cell`.
    pub fn without_cell(&self, cell: Cell) -> Self {
        let allowed = |row| if row >= cell.row { cell.column } else { u32::MAX };
        Self::from_parts((0..).zip(&self.0).map(|(row, &part)| part.min(allowed(row))).collect())
    }

    /// The side of the largest square that fits in the diagram.
    pub fn durfee_size(&self) -> u32 {
        (0..).zip(&self.0).take_while(|&(row, &part)| part > row).count() as u32
    }

    /// For each cell on the diagonal, the number of cells to its right and below it.
    pub fn frobenius(&self) -> Vec<(u32, u32)> {
        let conjugate = self.conjugate();
        (0..self.durfee_size()).map(|i| (self.part(i) - i - 1, conjugate.part(i) - i - 1)).collect()
    }

    /// For each cell, row by row: itself, the cells to its right and the cells below it.
    ///
    /// # Errors
    ///
    /// If there are more cells than [`HOOK_CELLS`](limits::partition::HOOK_CELLS).
    pub fn hook_lengths(&self) -> Result<Vec<Vec<u32>>> {
        limits::partition::HOOK_CELLS.check(self.size())?;
        let conjugate = self.conjugate();
        let hook = |row, column| (self.part(row) - column) + (conjugate.part(column) - row) - 1;
        Ok((0..self.length())
            .map(|row| (0..self.part(row)).map(|column| hook(row, column)).collect())
            .collect())
    }

    /// The number of ways to build the diagram cell by cell: n! over the product of the hooks.
    ///
    /// # Errors
    ///
    /// As [`hook_lengths`](Self::hook_lengths).
    pub fn path_count(&self) -> Result<UBig> {
        let hooks: UBig = self.hook_lengths()?.into_iter().flatten().map(UBig::from).product();
        Ok((1..=self.size()).map(UBig::from).product::<UBig>() / hooks)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{partition, partitions_of, partitions_up_to};

    fn contains(outer: &Partition, inner: &Partition) -> bool {
        inner.cells().all(|cell| cell.column < outer.part(cell.row))
    }

    #[test]
    fn corners_lead_to_the_neighbours_in_the_lattice() {
        for lower in partitions_up_to(9) {
            let mut above = partitions_of(lower.size() + 1);
            above.retain(|upper| contains(upper, &lower));
            above.reverse();
            let grown: Vec<_> = lower.free_corners().map(|c| lower.with_cell(c).unwrap()).collect();
            assert_eq!(grown, above);
            for (corner, upper) in lower.free_corners().zip(&above) {
                assert!(upper.removable_corners().any(|cell| cell == corner));
                assert_eq!(upper.without_cell(corner), lower);
            }
        }
    }

    #[test]
    fn editing_far_from_a_corner_keeps_a_diagram() {
        let start = partition(&[4, 2, 1]);
        assert_eq!(start.with_cell(Cell { row: 3, column: 2 }), Ok(partition(&[4, 3, 3, 3])));
        assert_eq!(start.without_cell(Cell { row: 0, column: 1 }), partition(&[1, 1, 1]));
        assert!(start.with_cell(Cell { row: u32::MAX, column: 0 }).is_err());
    }

    #[test]
    fn the_hook_formula_counts_paths() {
        fn paths(top: &Partition) -> u64 {
            top.removable_corners().map(|cell| paths(&top.without_cell(cell))).sum::<u64>().max(1)
        }
        for partition in partitions_up_to(9) {
            assert_eq!(partition.path_count(), Ok(paths(&partition).into()));
        }
    }

    #[test]
    fn diagonal_hooks_cover_the_diagram() {
        assert_eq!(partition(&[7, 4, 3]).frobenius(), [(6, 2), (2, 1), (0, 0)]);
        for partition in partitions_up_to(12) {
            let covered: u32 = partition.frobenius().iter().map(|(arm, leg)| arm + leg + 1).sum();
            assert_eq!(covered, partition.size());
        }
    }
}
