//! For each map its example, its families and its steps, and the list of them.

mod add_one;
mod conjugate;
mod fibonacci;
mod glaisher;
mod n_fold;
mod plus_or_comma;
mod sylvester;
mod triangle_largest;
mod triangle_length;
mod unfold_hooks;

// What every map's file draws on.
use std::iter::repeat_n;

use serde::Serialize;

use super::family::{self, one_group};
use super::film::{Film, Mark, Place, StartCaption, places};
use super::franklin::FranklinCaption;
use super::hooks::HookCaption;
use super::map::{BijectionOptions, Direction, Groups, Map, MapMember, MemberKind, required};
use crate::bijection::{self, BijectionError};
use crate::{Partition, Result, limits};

const FORWARD: BijectionOptions = BijectionOptions::FORWARD;
const BACKWARD: BijectionOptions = BijectionOptions::BACKWARD;

/// Lists the maps, and gathers their captions into one type.
macro_rules! maps {
    ($($module:ident $(with $caption:ident)?,)*) => {
        pub(super) const ALL: &[Map] = &[$($module::MAP),*];
        $($(pub use $module::$caption;)?)*
        captions!(StartCaption, FranklinCaption, HookCaption $($(, $caption)?)*);
    };
}

macro_rules! captions {
    ($($caption:ident),*) => {
        /// What one step does. Each caption's `step` tag is unique among all maps.
        #[derive(Debug, Clone, PartialEq, Serialize)]
        #[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
        #[serde(untagged)]
        #[non_exhaustive]
        #[allow(missing_docs, reason = "each variant is named for the type it holds")]
        pub enum StepCaption {
            $($caption($caption),)*
        }
        $(impl From<$caption> for StepCaption {
            fn from(caption: $caption) -> Self {
                Self::$caption(caption)
            }
        })*
    };
}

maps! {
    conjugate with ConjugateCaption,
    glaisher with GlaisherCaption,
    sylvester with SylvesterCaption,
    unfold_hooks,
    triangle_length with TriangleLengthCaption,
    triangle_largest with TriangleLargestCaption,
    add_one with AddOneCaption,
    fibonacci with FibonacciCaption,
    plus_or_comma with PlusOrCommaCaption,
    n_fold with NFoldCaption,
}
