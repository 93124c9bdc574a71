//! n·p(n) = Σ d·p(n − kd), the identity behind Nijenhuis and Wilf's sampler. The left side counts
//! the partitions of n with one cell chosen. Lift out the chosen cell's row and the equal rows
//! above it: a block of k rows of d, with one of the d cells of its last row chosen, and any
//! partition of n − kd.

use super::{BijectionError, domain};
use crate::limits::partition::SIDE;
use crate::{Partition, Result};

/// Equal rows, with one cell of the last row chosen.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Block {
    part: u32,
    copies: u32,
    cell: u32,
}

impl Block {
    /// `copies` rows of `part`, with the chosen `cell` counted from 1 along the last.
    ///
    /// # Errors
    ///
    /// If `part` or `copies` is 0 or past [`SIDE`], or the row has no such cell.
    pub fn new(part: u32, copies: u32, cell: u32) -> Result<Self> {
        domain::at_least("d", part, 1)?;
        domain::at_least("k", copies, 1)?;
        SIDE.check(part.max(copies))?;
        if !(1..=part).contains(&cell) {
            return Err(BijectionError::NoSuchCell { cell, cells: part }.into());
        }
        Ok(Self { part, copies, cell })
    }

    /// d, the length of each row.
    pub fn part(self) -> u32 {
        self.part
    }

    /// k, the number of rows.
    pub fn copies(self) -> u32 {
        self.copies
    }

    /// The chosen cell of the last row, counted from 1.
    pub fn cell(self) -> u32 {
        self.cell
    }
}

/// Lifts out the row of `cell`, which is counted from 1 along the rows, and the equal rows above
/// it. Returns what is left, and the block.
///
/// ```
/// use partition_explorer::bijection::{Block, n_fold};
///
/// let (rest, block) = n_fold(&"5+3+3+3+1".parse()?, 10)?;
/// assert_eq!((rest.parts(), block), (&[5, 3, 1][..], Block::new(3, 2, 2)?));
/// # Ok::<(), partition_explorer::Error>(())
/// ```
///
/// # Errors
///
/// If the partition has no such cell.
pub fn n_fold(partition: &Partition, cell: u32) -> Result<(Partition, Block)> {
    let parts = partition.parts();
    domain::last_part(parts)?;
    let mut along_row = cell;
    for (row, &part) in parts.iter().enumerate() {
        if (1..=part).contains(&along_row) {
            let top = parts.partition_point(|&above| above > part);
            let block = Block { part, copies: (row + 1 - top) as u32, cell: along_row };
            return Ok((Partition::new([&parts[..top], &parts[row + 1..]].concat())?, block));
        }
        along_row = along_row.saturating_sub(part);
    }
    Err(BijectionError::NoSuchCell { cell, cells: partition.size() }.into())
}

/// Puts the block back above the rows that equal its own. Returns the whole, and the number of the
/// chosen cell in it.
///
/// # Errors
///
/// If the whole is past the [limits on a partition](crate::limits::partition).
pub fn n_fold_inverse(rest: &Partition, block: Block) -> Result<(Partition, u32)> {
    let Block { part, copies, cell } = block;
    let whole = Partition::new([rest.parts(), &vec![part; copies as usize]].concat())?;
    let above: u32 = rest.parts().iter().filter(|&&above| above > part).sum();
    Ok((whole, above + (copies - 1) * part + cell))
}
