//! The maps of [`crate::bijection`] by name, as movements of cells and as pairings of all of n.
//!
//! ```
//! use partition_explorer::bijection::{self, BijectionOptions};
//!
//! let moved = bijection::apply("glaisher", &[5, 3, 3, 3, 1, 1, 1, 1], BijectionOptions::default())?;
//! assert_eq!(moved.image, [6, 5, 4, 3]);
//! let back = bijection::apply("glaisher", &moved.image, moved.undo)?;
//! assert_eq!(back.image, [5, 3, 3, 3, 1, 1, 1, 1]);
//! # Ok::<(), partition_explorer::Error>(())
//! ```

mod catalogue;
mod family;
mod franklin;
mod hooks;
mod map;
mod maps;
mod pairing;
mod pentagonal;
mod refusal;
#[cfg(test)]
mod tests;
mod typed;

use serde::Serialize;

pub use catalogue::{BijectionEntry, BijectionLink, accepting, catalogue};
pub use franklin::{FranklinCaption, FranklinMove, franklin};
pub use hooks::HookCaption;
pub use map::{BijectionOptions, MapMember, MemberKind};
pub use maps::*;
pub use pairing::{MapPairing, pairing, random_member};
pub use pentagonal::{FranklinPairing, ParityCount, franklin_pairing, parity_counts};
pub use typed::parse_member;

use super::film::bijection as film;
pub use super::film::bijection::{StartCaption, StepFrame};
pub use super::film::{Mark, StepCell};
use crate::Result;
use crate::bijection::BijectionError;

/// One input's way across a map.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Movement {
    /// A partition's parts; for `plus-or-comma`, 0 for each plus and 1 for each comma, or
    /// backwards a composition.
    pub image: Vec<u32>,
    /// The options that take the image back to the input.
    pub undo: BijectionOptions,
    /// From the input to the image. Absent past the limit on steps.
    pub steps: Option<Vec<StepFrame>>,
}

/// Applies the map `id` (see `catalogue`). The image takes time about linear in the length and
/// largest part of input and image.
pub fn apply(id: &str, parts: &[u32], options: BijectionOptions) -> Result<Movement> {
    let direction = catalogue::find(id)?.direction(options.inverse);
    if let Some(name) = options.given().find(|name| !direction.options.contains(name)) {
        return Err(BijectionError::MapOptionUnused { name }.into());
    }
    let input = match direction.kind {
        MemberKind::Partition => MapMember::of(parts, options)?,
        _ => MapMember { parts: parts.to_vec(), options },
    };
    let image = (direction.apply)(&input)?;
    let steps = (film::fits(&input.parts) && film::fits(&image.parts)).then(|| {
        let is_diagram = direction.kind != MemberKind::Signs;
        let mut film = film::Film::new(if is_diagram { &input.parts } else { &[] });
        (direction.film)(&input, &mut film);
        film.into_frames()
    });
    Ok(Movement { image: image.parts, undo: image.options, steps })
}
