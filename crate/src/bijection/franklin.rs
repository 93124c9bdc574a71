//! Franklin's involution on partitions into distinct parts. It changes the number of parts by
//! one, so it pairs even lengths with odd ones, and fails only at the pentagonal numbers.

use serde::Serialize;

use super::domain;
use super::film::{self, Film, Mark, Place, StepFrame};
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

/// Franklin's move on one partition.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct FranklinMove {
    /// The partner, unless the move fails.
    pub image: Option<Partition>,
    /// m, the smallest part.
    pub smallest: u32,
    /// s, the length of the run of consecutive parts that starts at the largest.
    pub diagonal: u32,
    /// Which case of the rule applies.
    pub outcome: FranklinOutcome,
    /// The move, or the attempt and its retreat. Absent past the limit on steps.
    pub steps: Option<Vec<StepFrame>>,
}

/// The steps of Franklin's move.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "step", rename_all = "camelCase")]
#[allow(missing_docs, reason = "each variant documents its fields")]
pub enum FranklinCaption {
    /// The diagonal is marked first and the smallest row second.
    Compare,
    /// The cells that move stand apart.
    Lift,
    /// They have arrived.
    Land,
    /// They have arrived, but this is no partition into distinct parts.
    Clash,
    /// They are back.
    Retreat,
}

/// Applies Franklin's rule to a partition into distinct parts, in time linear in its length.
///
/// ```
/// use partition_explorer::{Partition, bijection::franklin};
///
/// let moved = franklin(&Partition::new([7, 6, 5, 3, 2])?)?;
/// assert_eq!(moved.image, Some(Partition::new([8, 7, 5, 3])?));
/// assert_eq!(franklin(&Partition::new([5, 4, 3])?)?.image, None);
/// # Ok::<(), partition_explorer::Error>(())
/// ```
pub fn franklin(partition: &Partition) -> Result<FranklinMove> {
    let mut moved = franklin_without_steps(partition)?;
    if film::fits(partition.parts()) {
        moved.steps = Some(film(partition, &moved));
    }
    Ok(moved)
}

pub(super) fn franklin_without_steps(partition: &Partition) -> Result<FranklinMove> {
    domain::fewer_copies(partition, 2)?;
    let mut parts = partition.parts().to_vec();
    let m = parts.last().copied().unwrap_or(0);
    let s = (0..).zip(&parts).take_while(|&(row, part)| part + row == parts[0]).count() as u32;
    let reaches_last_row = s == partition.length();
    let outcome = match m {
        0 => FranklinOutcome::Empty,
        _ if reaches_last_row && m == s => FranklinOutcome::RowStuck,
        _ if reaches_last_row && m == s + 1 => FranklinOutcome::DiagonalStuck,
        _ if m <= s => FranklinOutcome::RowMoves,
        _ => FranklinOutcome::DiagonalMoves,
    };
    let image = match outcome {
        FranklinOutcome::RowMoves => {
            parts.pop();
            parts[..m as usize].iter_mut().for_each(|part| *part += 1);
            Some(Partition::new(parts)?)
        }
        FranklinOutcome::DiagonalMoves => {
            parts[..s as usize].iter_mut().for_each(|part| *part -= 1);
            parts.push(s);
            Some(Partition::new(parts)?)
        }
        _ => None,
    };
    Ok(FranklinMove { image, smallest: m, diagonal: s, outcome, steps: None })
}

fn film(partition: &Partition, moved: &FranklinMove) -> Vec<StepFrame> {
    let (m, s) = (moved.smallest as i32, moved.diagonal as i32);
    let (largest, last) = (partition.largest() as i32, partition.length() as i32 - 1);
    // Both run from the bottom left, so that no two cells cross on the way.
    let row = |row, length| (0..length).map(|column| (row, column)).collect::<Vec<Place>>();
    let diagonal = |end, length| (0..length).rev().map(|i| (i, end - i)).collect::<Vec<Place>>();
    let (home, lifted, target, mark) = if m <= s {
        (row(last, m), row(last + 1, m), diagonal(largest, m), Mark::Second)
    } else {
        (diagonal(largest - 1, s), diagonal(largest, s), row(last + 1, s), Mark::First)
    };

    let mut film = Film::new(partition.parts());
    let mark_both = |film: &mut Film| {
        film.mark(|(row, column)| row + column == largest - 1 && row < s, Mark::First);
        film.mark(|(row, _)| row == last, Mark::Second);
        // A cell that lies on both goes with those that move.
        film.mark(|place| home.contains(&place), mark);
    };
    mark_both(&mut film);
    film.show(FranklinCaption::Compare);
    if moved.outcome == FranklinOutcome::Empty {
        return film.into_frames();
    }
    film.carry(&home, &lifted);
    film.show(FranklinCaption::Lift);
    film.carry(&lifted, &target);
    if moved.image.is_some() {
        film.mark(|place| !target.contains(&place), Mark::Plain);
        film.show(FranklinCaption::Land);
    } else {
        film.mark(|(row, _)| row >= last, Mark::Problem);
        film.show(FranklinCaption::Clash);
        film.carry(&target, &home);
        mark_both(&mut film);
        film.show(FranklinCaption::Retreat);
    }
    film.into_frames()
}
