//! The choices of an attempt, in words.

use std::fmt;

use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use serde::Serialize;

/// A fraction in lowest terms, with the nearest float.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Exact {
    /// The number above the bar.
    #[serde(with = "crate::big")]
    pub numerator: IBig,
    /// The number below the bar.
    #[serde(with = "crate::big")]
    pub denominator: UBig,
    /// Their quotient.
    pub value: f64,
}

impl From<RBig> for Exact {
    fn from(ratio: RBig) -> Self {
        let value = ratio.to_f64().value();
        let (numerator, denominator) = ratio.into_parts();
        Self { numerator, denominator, value }
    }
}

/// A kind of choice.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[allow(missing_docs, reason = "each is named for its method of `Dice`")]
#[non_exhaustive]
pub enum Die {
    Roll,
    Coin,
    Pick,
}

impl Die {
    /// Writes `coin(1, 3)`.
    pub(super) fn call(self, arguments: &[String]) -> String {
        let name = match self {
            Self::Roll => "roll",
            Self::Coin => "coin",
            Self::Pick => "pick",
        };
        format!("{name}({})", arguments.join(", "))
    }
}

/// One call of a die.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Choice {
    /// Which die.
    pub die: Die,
    /// What it was given, as short texts.
    pub arguments: Vec<String>,
    /// What it answered, likewise.
    pub answer: String,
    /// The chance of that answer.
    pub chance: Exact,
}

/// The choices of one attempt.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ChoicePath {
    /// The first hundred.
    pub choices: Vec<Choice>,
    /// How many more there were.
    pub omitted: u64,
    /// The chance that an attempt makes them all, or the first thousand of a longer path.
    pub chance: Exact,
}

/// Writes `after roll(3) → 2, coin() → true`.
impl fmt::Display for ChoicePath {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        if self.choices.is_empty() {
            return formatter.write_str("before any choice");
        }
        for (place, Choice { die, arguments, answer, .. }) in self.choices.iter().enumerate() {
            let before = if place == 0 { "after" } else { "," };
            write!(formatter, "{before} {} → {answer}", die.call(arguments))?;
        }
        if self.omitted > 0 {
            write!(formatter, " and {} more", self.omitted)?;
        }
        Ok(())
    }
}
