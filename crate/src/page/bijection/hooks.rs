//! Hooks that are straightened into rows and bent back: the moves that Sylvester's map and the
//! unfolding of a self-conjugate diagram share.

use serde::Serialize;

use crate::bijection::hooks::Hook;
use crate::page::film::bijection::Film;
use crate::page::film::{Mark, Place};

/// The steps of straightening and bending. Hooks and rows are numbered from 1.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "step", rename_all = "camelCase")]
#[allow(missing_docs, reason = "each variant documents its fields")]
pub enum HookCaption {
    /// A hook is marked: its corner, `across` cells to the left or right, `down` cells below.
    MarkHook { number: u32, across: u32, down: u32, leftward: bool },
    /// It becomes a row of `length` cells.
    StraightenHook { number: u32, length: u32 },
    /// A row is marked.
    MarkRow { number: u32, length: u32 },
    /// It becomes a hook.
    BendRow { number: u32, across: u32, down: u32, leftward: bool },
    /// The finished diagram slides to where the input stood.
    Gather { parts: Vec<u32> },
}

impl Hook {
    /// Its cells from one end to the other, starting on the left, so that none cross on the way.
    fn places(&self, shift: i32) -> Vec<Place> {
        let (row, column) = (self.corner.0, self.corner.1 + shift);
        let outward = if self.leftward { -1 } else { 1 };
        let leg = (0..=self.down as i32).rev().map(|step| (row + step, column));
        let arm = (1..=self.across as i32).map(|step| (row, column + outward * step));
        let mut places: Vec<_> = leg.chain(arm).collect();
        if self.leftward {
            places.reverse();
        }
        places
    }

    fn as_row(&self, row: usize, shift: i32) -> Vec<Place> {
        (0..self.length() as i32).map(|column| (row as i32, column + shift)).collect()
    }
}

/// Straightens the hooks of a figure `width` cells wide into rows beside it, then slides those
/// home.
pub(super) fn straighten(film: &mut Film, hooks: &[Hook], width: u32) {
    let shift = width as i32 + 1;
    for (index, hook @ &Hook { across, down, leftward, .. }) in hooks.iter().enumerate() {
        let (number, bent) = (index as u32 + 1, hook.places(0));
        film.mark(|place| bent.contains(&place), Mark::alternating(index));
        film.show(HookCaption::MarkHook { number, across, down, leftward });
        film.carry(&bent, &hook.as_row(index, shift));
        film.show(HookCaption::StraightenHook { number, length: hook.length() });
    }
    film.send(|(row, column)| (row, column - shift));
    film.show(HookCaption::Gather { parts: hooks.iter().map(Hook::length).collect() });
}

/// Bends each row into its hook, beside the diagram. Returns how far to the right the hooks lie.
pub(super) fn bend(film: &mut Film, hooks: &[Hook]) -> i32 {
    let shift = hooks.first().map_or(0, Hook::length) as i32 + 1;
    for (index, hook @ &Hook { across, down, leftward, .. }) in hooks.iter().enumerate() {
        let (number, straight) = (index as u32 + 1, hook.as_row(index, 0));
        film.mark(|place| straight.contains(&place), Mark::alternating(index));
        film.show(HookCaption::MarkRow { number, length: hook.length() });
        film.carry(&straight, &hook.places(shift));
        film.show(HookCaption::BendRow { number, across, down, leftward });
    }
    shift
}
