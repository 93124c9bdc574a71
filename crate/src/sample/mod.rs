//! Random partitions and compositions, with their exact laws.
//!
//! For a uniform partition from your own generator, use [`UniformPartition`]. The rest of this
//! module runs a chosen [algorithm](SamplerId) from a seed, with the same draws on every platform.
//! [`law_of`] finds the exact law of a sampler of your own.
//!
//! ```
//! use partition_explorer::sample::{self, Run, SamplerId, Spec};
//!
//! let spec = Spec::new(SamplerId::NijenhuisWilf, 6);
//! let tally = sample::tally(&spec, Run { draws: 10_000, seed: Some(1) })?;
//! assert_eq!(tally.rows.len(), 11);
//! assert_eq!(sample::law(&spec)?[0].denominator, 11u8.into());
//! # Ok::<(), partition_explorer::Error>(())
//! ```

mod algorithm;
mod batch;
mod code;
pub(crate) mod counter;
mod dart;
mod error;
mod guide;
mod law;
mod outcome;
pub(crate) mod outcomes;
pub(crate) mod program;
mod random;
mod sampler;
mod sum_tail;
mod tally;
#[cfg(test)]
mod tests;
mod trace;
mod uniform;
mod walk_tree;
pub(crate) mod walker;

mod boltzmann;
mod coin_flip;
mod composition_bars;
mod composition_exact;
mod composition_shortcut;
mod corner_walk;
mod largest_first;
mod nijenhuis_wilf;
mod plancherel;
mod reject;
mod slice;
mod unrank;

use serde::{Deserialize, Serialize};

pub use algorithm::Acceptance;
use algorithm::{Algorithm, AnyAlgorithm};
pub use error::SampleError;
pub use law::{LawRow, law};
pub use program::{
    Budget, Choice, ChoicePath, Dice, Die, DieFault, Exact, Fairness, Halt, ProgramError,
    ProgramLaw, law_of, law_within,
};
pub use random::Random;
pub use sampler::{Sampler, sample};
pub use tally::{Tally, TallyRow, tally};
#[doc(hidden)]
pub use trace::{TraceAction, TraceChoice, TraceOption, TraceStep};
pub use uniform::UniformPartition;

use crate::Result;
use crate::rules::Rules;

released_from_page!(trace { Trace, trace });

macro_rules! samplers {
    ($($(#[$doc:meta])* $name:ident = $id:literal in $file:ident;)*) => {
        /// Which algorithm draws.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
        #[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
        #[non_exhaustive]
        pub enum SamplerId {
            $($(#[$doc])* #[serde(rename = $id)] $name,)*
        }

        impl SamplerId {
            /// Every sampler.
            pub const ALL: &[Self] = &[$(Self::$name),*];

            /// Its id in links and in JavaScript.
            pub fn id(self) -> &'static str {
                match self { $(Self::$name => $id,)* }
            }

            /// Whether it draws ordered tuples rather than partitions.
            pub fn draws_tuples(self) -> bool {
                match self { $(Self::$name => $file::$name::DRAWS_TUPLES,)* }
            }
        }

        impl Spec {
            fn algorithm(&self, progress: &mut dyn FnMut(f64)) -> Result<Box<dyn AnyAlgorithm>> {
                Ok(match self.sampler {
                    $(SamplerId::$name => Box::new($file::$name::new(self, progress)?),)*
                })
            }
        }
    };
}

samplers! {
    /// Algorithm 1: cut off parts of uniform size. Biased towards few, large parts.
    Slice = "slice" in slice;
    /// Algorithm 2: add cells at uniformly chosen corners. Biased towards staircases.
    CornerWalk = "corner-walk" in corner_walk;
    /// Algorithm 3: choose each part by the number of ways to finish. Uniform.
    LargestFirst = "largest-first" in largest_first;
    /// Algorithm 4: append copies of a part, by Nijenhuis and Wilf's weights. Uniform.
    NijenhuisWilf = "nijenhuis-wilf" in nijenhuis_wilf;
    /// Algorithm 5: toss a coin for each cell, and start over if rows grow. Uniform.
    CoinFlip = "coin-flip" in coin_flip;
    /// Unrank a uniform index. Uniform under any rules.
    Unrank = "unrank" in unrank;
    /// Algorithm 4 until the rules hold. Uniform under any rules.
    Reject = "reject" in reject;
    /// Probabilistic divide and conquer. Uniform up to `f64` rounding; takes the rule `length`.
    Boltzmann = "boltzmann" in boltzmann;
    /// The shape of a random permutation under row insertion.
    Plancherel = "plancherel" in plancherel;
    /// Tuples: each entry from its law given the earlier ones. Uniform.
    CompositionExact = "composition-exact" in composition_exact;
    /// Tuples: stars and bars until no entry is too large. Uniform.
    CompositionBars = "composition-bars" in composition_bars;
    /// Tuples: every entry from the same one-entry law. Biased.
    CompositionMarginal = "composition-marginal" in composition_shortcut;
    /// Tuples: the same, with a triangle's heights for that law. Biased.
    CompositionTriangle = "composition-triangle" in composition_shortcut;
}

/// What to draw, and how.
#[derive(Debug, Clone, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub struct Spec {
    /// The algorithm.
    #[cfg_attr(feature = "wasm", tsify(type = "SamplerId | (string & {})"))]
    pub sampler: SamplerId,
    /// The sum of every outcome.
    pub n: u32,
    /// Rules that every outcome obeys. A rule the sampler cannot honour is an error.
    #[serde(default)]
    pub rules: Rules,
}

impl Spec {
    /// Without rules.
    pub fn new(sampler: SamplerId, n: u32) -> Self {
        Self { sampler, n, rules: Rules::default() }
    }

    /// n, for a sampler that honours no rule and has this limit.
    fn plain_n(&self, limit: crate::limits::Limit) -> Result<u32> {
        if !self.rules.is_unrestricted() {
            return Err(SampleError::TakesNoRules { sampler: self.sampler }.into());
        }
        limit.check(self.n).map(|()| self.n)
    }
}

/// How many draws, and from which seed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub struct Run {
    /// The number of draws.
    pub draws: u64,
    /// The same seed gives the same draws everywhere. Without one, every run is different.
    #[serde(default)]
    pub seed: Option<u64>,
}
