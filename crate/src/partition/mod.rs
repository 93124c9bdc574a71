//! A partition, and what can be read off its diagram.

mod diagram;

use std::fmt;

use serde::Serialize;

pub use diagram::Cell;

use crate::{Result, limits};

released_from_page!(description { Description });

/// A list of positive parts, largest first. Its `Ord` is the lexicographic order within one sum.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(transparent)]
pub struct Partition(Vec<u32>);

impl Partition {
    /// Takes the parts in any order and drops zeros.
    ///
    /// ```
    /// # use partition_explorer::Partition;
    /// assert_eq!(Partition::new([1, 3, 0, 5])?.parts(), [5, 3, 1]);
    /// # Ok::<(), partition_explorer::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the sum, the largest part or the length is past a [limit](crate::limits::partition).
    pub fn new(parts: impl Into<Vec<u32>>) -> Result<Self> {
        let partition = Self::from_parts(parts.into());
        limits::partition::SIDE.check(partition.length().max(partition.largest()))?;
        limits::partition::SIZE.check(partition.0.iter().copied().map(u64::from).sum::<u64>())?;
        Ok(partition)
    }

    /// As [`Partition::new`], for parts whose size the caller has already bounded.
    pub(crate) fn from_parts(mut parts: Vec<u32>) -> Self {
        parts.retain(|&part| part > 0);
        sort_largest_first(&mut parts);
        Self(parts)
    }

    /// As [`Partition::from_parts`], for positive parts that are in order already.
    #[inline]
    pub(crate) fn from_sorted(parts: Vec<u32>) -> Self {
        debug_assert!(parts.is_sorted_by(|a, b| a >= b) && parts.last() != Some(&0));
        Self(parts)
    }

    /// The parts, largest first.
    pub fn parts(&self) -> &[u32] {
        &self.0
    }

    /// The number partitioned: the sum of the parts.
    pub fn size(&self) -> u32 {
        self.0.iter().sum()
    }

    /// The number of parts.
    pub fn length(&self) -> u32 {
        self.0.len() as u32
    }

    /// The largest part, or 0 if there is none.
    pub fn largest(&self) -> u32 {
        self.part(0)
    }

    /// The length of a row of the diagram, counted from 0; rows past the last are 0.
    pub fn part(&self, row: u32) -> u32 {
        self.0.get(row as usize).copied().unwrap_or(0)
    }

    /// Each different part with its number of copies, largest first.
    pub fn multiplicities(&self) -> impl Iterator<Item = (u32, u32)> + '_ {
        self.0.chunk_by(|a, b| a == b).map(|run| (run[0], run.len() as u32))
    }

    /// The largest part less the number of parts.
    pub fn dyson_rank(&self) -> i32 {
        self.largest() as i32 - self.length() as i32
    }

    /// The partition whose rows are this one's columns.
    pub fn conjugate(&self) -> Self {
        let mut columns = Vec::with_capacity(self.largest() as usize);
        for (row, &part) in self.0.iter().enumerate().rev() {
            columns.resize(part as usize, row as u32 + 1);
        }
        Self(columns)
    }

    /// Whether it equals its conjugate.
    pub fn is_self_conjugate(&self) -> bool {
        self.length() == self.largest() && *self == self.conjugate()
    }

    /// Whether no part occurs twice.
    pub fn has_distinct_parts(&self) -> bool {
        self.0.windows(2).all(|pair| pair[0] > pair[1])
    }

    /// Whether every part is odd.
    pub fn has_odd_parts(&self) -> bool {
        self.0.iter().all(|part| part % 2 == 1)
    }
}

pub(crate) fn sort_largest_first(parts: &mut [u32]) {
    parts.sort_unstable_by(|a, b| b.cmp(a));
}

impl AsRef<[u32]> for Partition {
    fn as_ref(&self) -> &[u32] {
        &self.0
    }
}

/// The parts, largest first.
impl From<Partition> for Vec<u32> {
    fn from(partition: Partition) -> Self {
        partition.0
    }
}

/// Writes `5+3+1`, and `∅` for the empty partition.
impl fmt::Display for Partition {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let Some((first, rest)) = self.0.split_first() else {
            return formatter.write_str("∅");
        };
        write!(formatter, "{first}")?;
        rest.iter().try_for_each(|part| write!(formatter, "+{part}"))
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::testing::{partition, partitions_up_to};

    #[test]
    fn conjugation_transposes_the_cells() {
        for partition in partitions_up_to(14) {
            let transposed: BTreeSet<_> = partition.cells().map(Cell::transposed).collect();
            assert_eq!(partition.conjugate().cells().collect::<BTreeSet<_>>(), transposed);
        }
    }

    #[test]
    fn the_limits_are_closed_under_conjugation() {
        let side = limits::partition::SIDE.max as u32;
        assert!(Partition::new(partition(&[side]).conjugate().parts()).is_ok());
        assert!(Partition::new([side + 1]).is_err());
        assert!(Partition::new(vec![1; side as usize + 1]).is_err());
        assert!(Partition::new(vec![side; 5000]).is_err(), "the sum must not wrap");
    }
}
