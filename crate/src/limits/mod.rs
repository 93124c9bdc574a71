//! How much each operation accepts. This folder is the one place that defines the limits: errors
//! quote them, and the manual's table is generated from [`all`].

use serde::Serialize;

/// Defines a subject's limits as constants, and `ALL`, the list of them.
macro_rules! limits {
    ($($name:ident = $max:expr, $what:literal;)*) => {
        $(
            #[doc = concat!("The limit on ", $what, ".")]
            pub const $name: super::Limit =
                super::Limit { id: stringify!($name), what: $what, max: $max };
        )*
        pub(super) const ALL: &[super::Limit] = &[$($name),*];
    };
}

pub mod bijection;
pub mod composition;
pub mod count;
pub mod feasible;
pub mod partition;
pub mod program;
pub mod rules;
pub mod sample;
pub mod series;

/// The most that one operation accepts of one quantity.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Limit {
    /// A name that is unique among the limits.
    pub id: &'static str,
    /// The quantity, in words that follow "the limit on".
    pub what: &'static str,
    /// The largest value accepted.
    pub max: u64,
}

impl Limit {
    /// Refuses a `value` above the limit.
    ///
    /// # Errors
    ///
    /// [`LimitError::PastLimit`], also for a value that is no `u64`.
    pub fn check(self, value: impl TryInto<u64>) -> crate::Result<()> {
        match value.try_into() {
            Ok(value) if value <= self.max => Ok(()),
            _ => Err(self.exceeded()),
        }
    }

    /// The error that names this limit.
    pub fn exceeded(self) -> crate::Error {
        LimitError::PastLimit { limit: self }.into()
    }
}

/// Work that was refused before it began.
#[derive(Debug, Clone, PartialEq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "code", rename_all = "camelCase")]
pub enum LimitError {
    /// A quantity is above its limit.
    #[error("That is too large: the limit on {} is {}.", limit.what, with_commas(limit.max))]
    PastLimit {
        /// The limit that was passed.
        limit: Limit,
    },
}

/// Every limit, grouped by subject.
pub fn all() -> Vec<Limit> {
    [
        partition::ALL,
        count::ALL,
        rules::ALL,
        series::ALL,
        bijection::ALL,
        sample::ALL,
        program::ALL,
        feasible::ALL,
        composition::ALL,
    ]
    .concat()
}

/// Writes 1000000 as 1,000,000.
pub(crate) fn with_commas(number: impl ToString) -> String {
    let digits = number.to_string();
    let mut text = String::new();
    for (position, digit) in digits.chars().enumerate() {
        if position > 0 && (digits.len() - position).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;

    #[test]
    fn ids_are_unique() {
        let ids: HashSet<_> = all().iter().map(|limit| limit.id).collect();
        assert_eq!(ids.len(), all().len());
    }

    #[test]
    fn a_refusal_names_the_limit() {
        assert_eq!(partition::SIZE.check(1_000_000_000u64), Ok(()));
        assert_eq!(
            partition::SIZE.check(1_000_000_001u64).unwrap_err().to_string(),
            "That is too large: the limit on the sum of a partition is 1,000,000,000."
        );
    }
}
