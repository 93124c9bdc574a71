//! Franklin's involution on partitions into distinct parts. It changes the number of parts by
//! one, so it pairs even lengths with odd ones, and fails only at the pentagonal numbers.

use serde::Serialize;

use super::domain;
use crate::{Partition, Result};

/// What Franklin's rule does with a partition.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum FranklinOutcome {
    /// m ≤ s: the smallest row moves onto the diagonal.
    RowMoves,
    /// m > s: the diagonal becomes a new smallest row.
    DiagonalMoves,
    /// m = s and the diagonal reaches the last row, so n = s(3s−1)/2: a cell finds no row.
    RowStuck,
    /// m = s + 1 and the diagonal reaches the last row, so n = s(3s+1)/2: a part repeats.
    DiagonalStuck,
    /// There is nothing to move.
    Empty,
}

/// The two edges of a diagram that Franklin's rule compares.
#[derive(Clone, Copy)]
pub(crate) struct Edges {
    /// m, the smallest part.
    pub smallest: u32,
    /// s, the length of the run of consecutive parts that starts at the largest.
    pub diagonal: u32,
    pub outcome: FranklinOutcome,
}

impl Edges {
    pub fn of(distinct: &Partition) -> Self {
        let smallest = distinct.parts().last().copied().unwrap_or(0);
        let is_on_diagonal = |&(row, &part): &(u32, &u32)| part + row == distinct.largest();
        let diagonal = (0..).zip(distinct.parts()).take_while(is_on_diagonal).count() as u32;
        let share_a_cell = diagonal == distinct.length();
        let outcome = match smallest {
            0 => FranklinOutcome::Empty,
            _ if share_a_cell && smallest == diagonal => FranklinOutcome::RowStuck,
            _ if share_a_cell && smallest == diagonal + 1 => FranklinOutcome::DiagonalStuck,
            _ if smallest <= diagonal => FranklinOutcome::RowMoves,
            _ => FranklinOutcome::DiagonalMoves,
        };
        Self { smallest, diagonal, outcome }
    }
}

/// Moves the smallest row onto the diagonal, or the diagonal below it, whichever keeps the parts
/// distinct. It is its own inverse. `None` if neither does, which happens once for each pentagonal n.
///
/// ```
/// use partition_explorer::bijection::franklin_partner;
///
/// assert_eq!(franklin_partner(&"7+6+5+3+2".parse()?)?, Some("8+7+5+3".parse()?));
/// assert_eq!(franklin_partner(&"5+4+3".parse()?)?, None);
/// # Ok::<(), partition_explorer::Error>(())
/// ```
///
/// # Errors
///
/// If a part repeats, or the image is past the [limits on a partition](crate::limits::partition).
pub fn franklin_partner(distinct: &Partition) -> Result<Option<Partition>> {
    domain::fewer_copies(distinct, 2)?;
    let Edges { smallest, diagonal, outcome } = Edges::of(distinct);
    let mut parts = distinct.parts().to_vec();
    match outcome {
        FranklinOutcome::RowMoves => {
            parts.pop();
            parts[..smallest as usize].iter_mut().for_each(|part| *part += 1);
        }
        FranklinOutcome::DiagonalMoves => {
            parts[..diagonal as usize].iter_mut().for_each(|part| *part -= 1);
            parts.push(diagonal);
        }
        _ => return Ok(None),
    }
    Partition::new(parts).map(Some)
}
