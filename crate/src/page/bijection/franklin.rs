//! Franklin's move, step by step.

use serde::Serialize;

use crate::bijection::franklin::Edges;
use crate::bijection::{FranklinOutcome, franklin_partner};
use crate::page::film::bijection::{self as film, Film, StepFrame};
use crate::page::film::{Mark, Place};
use crate::{Partition, Result};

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
    let image = franklin_partner(partition)?;
    let Edges { smallest, diagonal, outcome } = Edges::of(partition);
    let mut moved = FranklinMove { image, smallest, diagonal, outcome, steps: None };
    if film::fits(partition.parts()) {
        moved.steps = Some(film(partition, &moved));
    }
    Ok(moved)
}

fn film(partition: &Partition, moved: &FranklinMove) -> Vec<StepFrame> {
    let (m, s) = (moved.smallest as i32, moved.diagonal as i32);
    let (largest, last) = (partition.largest() as i32, partition.length() as i32 - 1);
    // A row and a diagonal both list their cells from the bottom left. The i-th cell of one moves
    // to the i-th of the other, so no two cross on the way.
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
