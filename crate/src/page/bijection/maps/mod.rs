//! For each map its example, its families and its steps, and the list of them.

mod add_one;
mod conjugate;
mod fibonacci;
mod glaisher;
mod n_fold;
mod plus_or_comma;
mod sylvester;
mod triangle;
mod unfold_hooks;

// What every map's file draws on.
use std::iter::repeat_n;

use serde::Serialize;

use super::family::{self, one_group};
use super::franklin::FranklinCaption;
use super::hooks::HookCaption;
use super::map::{BijectionOptions, Direction, Groups, Map, MapMember, MemberKind, required};
use crate::bijection::{self, BijectionError};
use crate::page::film::bijection::{Film, StartCaption};
use crate::page::film::{Mark, Place, places};
use crate::{Partition, Result, limits};

const FORWARD: BijectionOptions = BijectionOptions::FORWARD;
const BACKWARD: BijectionOptions = BijectionOptions::BACKWARD;

/// Lists the maps, and gathers their captions into one type.
macro_rules! maps {
    ($($module:ident::$map:ident $(with $caption:ident)?,)*) => {
        pub(super) const ALL: &[Map] = &[$($module::$map),*];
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
    conjugate::MAP with ConjugateCaption,
    glaisher::MAP with GlaisherCaption,
    sylvester::MAP with SylvesterCaption,
    unfold_hooks::MAP,
    triangle::BY_LENGTH with TriangleLengthCaption,
    triangle::BY_LARGEST with TriangleLargestCaption,
    add_one::MAP with AddOneCaption,
    fibonacci::MAP with FibonacciCaption,
    plus_or_comma::MAP with PlusOrCommaCaption,
    n_fold::MAP with NFoldCaption,
}
