//! A picture of why a map refuses its input.

use crate::bijection::BijectionError;
use crate::page::film::bijection::{self as film, Film, StepFrame};
use crate::page::film::{Mark, Place};

#[doc(hidden)]
impl BijectionError {
    /// One frame of the refused `rows`, with the cells that cause this error marked. Absent past
    /// the limit on steps.
    pub fn picture(&self, rows: &[u32]) -> Option<Vec<StepFrame>> {
        if !film::fits(rows) {
            return None;
        }
        let length_of = |row: i32| rows.get(row as usize).map_or(0, |&part| part as i32);
        let is_to_blame = |(row, column): Place| match *self {
            Self::EvenPart { part }
            | Self::DivisiblePart { part, .. }
            | Self::RepeatedPart { part, .. }
            | Self::TooManyCopies { part, .. } => length_of(row) == part as i32,
            Self::MissedByInjection { part, .. } => [1, part as i32].contains(&length_of(row)),
            Self::NotSelfConjugate { .. } => row >= length_of(column),
            Self::HasAOne => length_of(row) == 1,
            Self::HasNoOne => row as usize + 1 == rows.len(),
            Self::LengthNotNearK { .. } => column == 0,
            Self::LargestNotNearK { .. } => row == 0,
            _ => false,
        };
        let mut film = Film::new(rows);
        film.mark(is_to_blame, Mark::Problem);
        film.show_start();
        Some(film.into_frames())
    }
}
