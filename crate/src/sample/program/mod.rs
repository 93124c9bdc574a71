//! The exact law of any program whose chance all comes from [`Dice`].
//!
//! The program is run again and again, with its dice answering every possible sequence of choices
//! in turn, and the chances of those paths are added up as fractions.
//!
//! `search` picks the next path from the `tree` of choices met so far. The `runner` runs the program
//! with `dice` that replay that path, and the `ledger` adds its chance to the partition it ends in.

mod dice;
mod error;
mod ledger;
mod odds;
mod path;
mod runner;
mod search;
#[cfg(test)]
pub(crate) mod tests;
mod tree;

use serde::{Deserialize, Serialize};

pub use dice::{Dice, Halt};
pub use error::{DieFault, ProgramError};
#[cfg(feature = "wasm")]
pub(crate) use odds::Odds;
pub use path::{Choice, ChoicePath, Die, Exact};
pub(crate) use runner::{Program, Runner};
pub(crate) use search::Search;

use super::LawRow;
use crate::limits::program::SEARCH_STEPS;
use crate::{Fraction, Result};

/// What is proved about a program, for one n.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Fairness {
    /// Each partition of n has exactly the chance 1/p(n).
    Fair,
    /// Some partition has more, whatever the paths not yet explored may hold.
    Biased,
    /// The search is unfinished, and its bounds allow both.
    Undecided,
}

/// The law of a program. Unless it is `complete`, its chances and its cost are lower bounds.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ProgramLaw {
    /// The partitions that occur, in lexicographic order, with their chances given no restart.
    pub rows: Vec<LawRow>,
    /// Whether every path was followed to its end.
    pub complete: bool,
    /// Never more than is proved.
    pub verdict: Fairness,
    /// What the rows lack of 1. Added to a row, it gives that row's upper bound.
    pub unexplored: Fraction,
    /// The chance that an attempt ends in a restart.
    pub restart_chance: Fraction,
    /// The expected choices for one draw, with those of restarted attempts. A choice with one
    /// possible answer does not count.
    pub choices_per_draw: Fraction,
    /// The paths followed to their end, be it a partition or a restart.
    pub paths: u64,
}

/// When a search gives up.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Budget {
    /// The most paths to follow to their end; by default a million.
    pub paths: u64,
}

impl Budget {
    /// At most so many paths.
    pub fn paths(paths: u64) -> Self {
        Self { paths }
    }
}

impl Default for Budget {
    fn default() -> Self {
        Self::paths(1_000_000)
    }
}

/// The exact law of `program`, which returns the parts of a partition of `n` in any order.
///
/// ```
/// use partition_explorer::sample::{Fairness, law_of};
///
/// // Cut off parts of uniform size.
/// let law = law_of(3, |dice| {
///     let (mut parts, mut rest) = (Vec::new(), 3);
///     while rest > 0 {
///         let part = dice.roll(rest)?;
///         parts.push(part);
///         rest -= part;
///     }
///     Ok(parts)
/// })?;
/// assert_eq!(law.verdict, Fairness::Biased);
/// assert_eq!(law.rows[0].outcome, [1, 1, 1]);
/// assert_eq!(law.rows[0].denominator, 6u8.into());
/// # Ok::<(), partition_explorer::Error>(())
/// ```
///
/// The proof assumes that the same choices always give the same result. Every path is run at least
/// twice to check that, which a program that cheats rarely enough can pass.
///
/// # Errors
///
/// A [`ProgramError`], or if `n` or a die is past a [limit](crate::limits::program).
pub fn law_of(
    n: u32,
    program: impl FnMut(&mut Dice) -> std::result::Result<Vec<u32>, Halt>,
) -> Result<ProgramLaw> {
    law_within(n, Budget::default(), program)
}

/// As [`law_of`], with a budget of your own. The likely paths come first.
///
/// ```
/// use partition_explorer::sample::{Budget, Fairness, law_within};
///
/// // A loop that retries by itself has endlessly many paths.
/// let law = law_within(2, Budget::paths(10), |dice| loop {
///     match dice.roll(4)? {
///         1 | 2 => return Ok(vec![2]),
///         3 => return Ok(vec![1, 1]),
///         _ => {}
///     }
/// })?;
/// assert_eq!((law.complete, law.verdict), (false, Fairness::Biased));
/// # Ok::<(), partition_explorer::Error>(())
/// ```
///
/// # Errors
///
/// As [`law_of`].
pub fn law_within(
    n: u32,
    budget: Budget,
    mut program: impl FnMut(&mut Dice) -> std::result::Result<Vec<u32>, Halt>,
) -> Result<ProgramLaw> {
    law_of_program(n, budget, &mut |dice| program(dice).map(Ok))
}

pub(crate) fn law_of_program(n: u32, budget: Budget, program: Program) -> Result<ProgramLaw> {
    let mut runner = Runner::new(n, 0, program)?;
    Search::run(&mut runner, budget.paths, SEARCH_STEPS.max, &|| true)?.ledger.law(n)
}
