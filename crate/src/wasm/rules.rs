//! JavaScript calls for counting, listing and ranking under rules.

use serde::Deserialize;

use super::answer::Whole;
use super::clock::report_progress;
use crate::order::Family;
use crate::rules::{self, Rules};
use crate::{Partition, Result, UBig, input};

/// Which stretch of a list is wanted.
#[derive(Default, Deserialize, tsify::Tsify)]
#[serde(deny_unknown_fields, default)]
struct ListRange {
    /// The first index; 0 unless given.
    #[tsify(type = "bigint | number")]
    start: Option<Index>,
    /// The most partitions wanted; all unless given.
    #[tsify(type = "number")]
    limit: Option<u32>,
}

/// An index inside an object, where a `bigint` arrives as text.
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

fn family(n: u32, rules: Option<Rules>) -> Result<Family> {
    Family::new(n, &rules.unwrap_or_default(), &mut report_progress)
}

calls! {
    in Engine;

    /// How many partitions of `n` obey `rules`; p(n) if there are none.
    count(n: u32, [rules: Rules]) -> Whole =
        Whole(rules::count(n, &rules.unwrap_or_default(), &mut report_progress)?);
    /// The partitions of `n` that obey `rules`, in lexicographic order from 1+…+1 up.
    list(n: u32, [rules: Rules, range: ListRange]) -> Vec<Partition> = {
        let ListRange { start, limit } = range.unwrap_or_default();
        let start = start.map_or(Ok(UBig::ZERO), Index::value)?;
        family(n, rules)?.list(&start, limit)?
    };
    /// The index of `parts` in that list, counted from 0.
    rank(parts: Partition, [rules: Rules]) -> Whole =
        Whole(family(parts.size(), rules)?.rank(&parts)?);
    /// The partition at `index` in that list.
    unrank(n: u32, index: Whole, [rules: Rules]) -> Partition = family(n, rules)?.unrank(&index.0)?;
}
