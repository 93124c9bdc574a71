//! The argument that picks a stretch of a list.

use serde::Deserialize;

use crate::{Result, UBig, input};

/// Which stretch of a list is wanted.
#[derive(Default, Deserialize, tsify::Tsify)]
#[serde(deny_unknown_fields, default)]
pub(super) struct ListRange {
    /// The first index; 0 unless given.
    #[tsify(type = "bigint | number")]
    start: Option<Index>,
    /// The most wanted; all unless given.
    #[tsify(type = "number")]
    limit: Option<u32>,
}

/// An index inside an object, where a large `bigint` arrives as text.
#[derive(Deserialize)]
#[serde(untagged, expecting = "expected a whole number or a bigint, 0 or more")]
enum Index {
    Number(u64),
    Digits(String),
}

impl Index {
    fn value(self) -> Result<UBig> {
        match self {
            Self::Number(number) => Ok(number.into()),
            Self::Digits(digits) => input::parse_big_number(&digits),
        }
    }
}

impl ListRange {
    pub fn start_and_limit(self) -> Result<(UBig, Option<u32>)> {
        Ok((self.start.map_or(Ok(UBig::ZERO), Index::value)?, self.limit))
    }
}
