//! Why a program has no law.

use serde::Serialize;

use super::ChoicePath;
use crate::limits::program::ATTEMPT_CHOICES;
use crate::limits::with_commas;

/// Why a program has no law.
#[derive(Debug, Clone, PartialEq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "code", rename_all = "camelCase")]
#[allow(missing_docs, reason = "each message documents its variant")]
#[non_exhaustive]
pub enum ProgramError {
    #[error("{call} cannot be played: {fault}.")]
    BadDie { call: String, fault: DieFault },
    #[error(
        "The program returned {returned} {path}. A partition is a list of whole numbers from 1 up."
    )]
    NoPartition { returned: String, path: Box<ChoicePath> },
    #[error("The program returned {parts:?} {path}. That adds up to {sum}, not to {n}.")]
    OtherSum { n: u32, parts: Vec<u32>, sum: u64, path: Box<ChoicePath> },
    #[error(
        "The program is not repeatable: it answered the same choices differently. All chance must \
         come from the dice, and none from Math.random, a clock or state kept between runs."
    )]
    NotRepeatable,
    #[error("One attempt made {} choices and had still not ended.", with_commas(ATTEMPT_CHOICES.max))]
    EndlessChoices,
    #[error("The program always restarts: no sequence of choices leads to a partition.")]
    AlwaysRestarts,
    #[error("The program restarts again and again, and has not returned a partition.")]
    EndlessRestarts,
}

/// What is wrong with the arguments of a die.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[allow(missing_docs, reason = "each message documents its variant")]
#[non_exhaustive]
pub enum DieFault {
    #[error("roll takes one whole number of sides, at least 1")]
    Sides,
    #[error("coin takes whole numbers with 0 ≤ wins ≤ outOf and 1 ≤ outOf")]
    Odds,
    #[error("pick takes a list of options that is not empty")]
    Options,
    #[error("the weights must be a list of whole numbers, none of them negative")]
    Weights,
    #[error("there must be as many weights as options")]
    Lengths,
    #[error("all its weights are 0")]
    AllZero,
    #[error("a number from 2^53 up is not exact, so write it as a bigint, such as 5n ** 30n")]
    Inexact,
}
