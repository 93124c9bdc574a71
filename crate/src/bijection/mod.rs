//! The classical maps between families of partitions, each with its inverse.
//!
//! ```
//! use partition_explorer::{Partition, bijection};
//!
//! let odd: Partition = "5+3+3+3+1+1+1+1".parse()?;
//! let distinct = bijection::glaisher(&odd)?;
//! assert_eq!(distinct.parts(), [6, 5, 4, 3]);
//! assert_eq!(bijection::glaisher_inverse(&distinct)?, odd);
//! # Ok::<(), partition_explorer::Error>(())
//! ```
//!
//! | map | from | to |
//! | --- | --- | --- |
//! | [`conjugate`](crate::Partition::conjugate) | k parts | largest part k |
//! | [`glaisher`](fn@glaisher), [`sylvester`](fn@sylvester) | odd parts | distinct parts |
//! | [`glaisher_base`] | no part divisible by d | fewer than d copies of each part |
//! | [`unfold_hooks`](fn@unfold_hooks) | self-conjugate | distinct odd parts |
//! | [`franklin_partner`] | distinct parts | the same, with one part more or fewer |
//! | [`triangle_length`], [`triangle_largest`] | P(n,k) | P(n−1,k−1) + P(n−k,k) |
//! | [`add_one`](fn@add_one) | all of n | those of n + 1 with a 1 |
//! | [`fibonacci`](fn@fibonacci) | no 1 | some of n − 2 |
//! | [`n_fold`](fn@n_fold) | a partition with a chosen cell | a block and what is left |
//! | [`plus_or_comma`](fn@plus_or_comma) | compositions of n | n − 1 signs |
//!
//! Each takes time about linear in the length and largest part of its input and image.

mod add_one;
mod domain;
mod error;
mod fibonacci;
pub(crate) mod franklin;
mod glaisher;
pub(crate) mod hooks;
mod n_fold;
mod plus_or_comma;
pub(crate) mod sylvester;
#[cfg(test)]
mod tests;
mod triangle;
mod unfold_hooks;

pub use add_one::{add_one, add_one_inverse};
pub use error::BijectionError;
pub use fibonacci::{fibonacci, fibonacci_inverse};
pub use franklin::franklin_partner;
pub use glaisher::{glaisher, glaisher_base, glaisher_base_inverse, glaisher_inverse};
pub use n_fold::{Block, n_fold, n_fold_inverse};
pub use plus_or_comma::{Sign, plus_or_comma, plus_or_comma_inverse};
pub use sylvester::{sylvester, sylvester_inverse};
pub use triangle::{
    triangle_largest, triangle_largest_inverse, triangle_length, triangle_length_inverse,
};
pub use unfold_hooks::{unfold_hooks, unfold_hooks_inverse};

#[doc(hidden)]
pub use franklin::FranklinOutcome;

released_from_page!(bijection {
    AddOneCaption,
    BijectionEntry,
    BijectionLink,
    BijectionOptions,
    ConjugateCaption,
    FibonacciCaption,
    FranklinCaption,
    FranklinMove,
    FranklinPairing,
    GlaisherCaption,
    HookCaption,
    MapMember,
    MapPairing,
    Mark,
    MemberKind,
    Movement,
    NFoldCaption,
    ParityCount,
    PlusOrCommaCaption,
    StartCaption,
    StepCaption,
    StepCell,
    StepFrame,
    SylvesterCaption,
    TriangleLargestCaption,
    TriangleLengthCaption,
    accepting,
    apply,
    catalogue,
    franklin,
    franklin_pairing,
    pairing,
    parity_counts,
    parse_member,
    random_member,
});
