//! Why no partition obeys some rules.

use dashu_base::Gcd;
use serde::Serialize;

use super::Rules;
use super::plan::{Size, allowed_sizes, greedy, length_range};
use crate::limits::rules::RULES_SIZE;

/// The plainest reason why no partition of n obeys some rules.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
#[allow(missing_docs, reason = "each message documents its variant")]
#[non_exhaustive]
pub enum Emptiness {
    #[error("The number of parts would have to be at least {least} and at most {most}.")]
    LengthsClash { least: u32, most: u32 },
    #[error("The largest part must be {part}, but the other rules do not allow that part.")]
    LargestPartForbidden { part: u32 },
    #[error("No number from 1 to {n} is allowed as a part.")]
    NoPartAllowed { n: u32 },
    #[error("The parts would add up to at least {least}, which is more than {n}.")]
    SumTooLarge {
        n: u32,
        #[serde(serialize_with = "crate::big::rounded")]
        least: u64,
    },
    #[error("The parts add up to at most {most}, which is less than {n}.")]
    SumTooSmall { n: u32, most: u64 },
    #[error("There are not enough allowed parts to make a length of {length}.")]
    TooFewParts { length: u32 },
    #[error("The sum always leaves remainder {remainder} modulo {modulus}, and {n} does not.")]
    WrongRemainder { n: u32, modulus: u32, remainder: u32 },
    #[error("No choice of the allowed parts adds up to exactly {n}.")]
    NoCombination { n: u32 },
}

/// Explains a count of 0. It does not count, so it means nothing for rules that something obeys.
pub fn why_empty(n: u32, rules: &Rules) -> Emptiness {
    let is_checkable = rules.check().and(RULES_SIZE.check(n)).is_ok();
    is_checkable.then(|| obstacle(n, rules)).flatten().unwrap_or(Emptiness::NoCombination { n })
}

/// A reason that proves the family empty, if there is a simple one.
pub(super) fn obstacle(n: u32, rules: &Rules) -> Option<Emptiness> {
    let (least, most) = length_range(rules);
    if least > most {
        return Some(Emptiness::LengthsClash { least, most });
    }
    let sizes = allowed_sizes(n, rules);
    let first = rules.largest_part.unwrap_or(0);
    if first > n || (n == 0 && least > 0) {
        return Some(Emptiness::SumTooLarge { n, least: first.max(least).into() });
    }
    if first > 0 && sizes.last().is_none_or(|size| size.part != first) {
        return Some(Emptiness::LargestPartForbidden { part: first });
    }
    let Some(smallest) = sizes.first().map(|size| size.part) else {
        return (n > 0).then_some(Emptiness::NoPartAllowed { n });
    };

    // Copies count as limited only if a rule limits them, not because n is small. Otherwise the
    // reason why 5 has no 10 parts would be "too few ones", and not that 10 parts add up to more
    // than 5.
    let gap = rules.min_gap.unwrap_or(0);
    let is_limited = gap > 0 || rules.max_copies.is_some() || rules.stock.is_some();
    let others = least.saturating_sub(u32::from(first > 0));
    let (lowest, found) = if is_limited {
        sum_of_first(others, greedy(sizes.iter(), gap))
    } else {
        (u64::from(others) * u64::from(smallest), others)
    };
    if lowest + u64::from(first) > n.into() {
        return Some(Emptiness::SumTooLarge { n, least: lowest + u64::from(first) });
    }
    if found < others {
        return Some(Emptiness::TooFewParts { length: least });
    }
    let (highest, _) = sum_of_first(most, greedy(sizes.iter().rev(), gap));
    if highest < n.into() {
        return Some(Emptiness::SumTooSmall { n, most: highest });
    }

    // All parts are congruent to the smallest, modulo the divisor of their differences.
    let divisor = |divisor: u32, other: u32| if other == 0 { divisor } else { divisor.gcd(other) };
    let spacing = sizes.iter().map(|size| size.part - smallest).fold(0, divisor);
    let of_length = (least == most && spacing > 0)
        .then(|| (spacing, (u64::from(least) * u64::from(smallest) % u64::from(spacing)) as u32));
    let mut laws = [(divisor(spacing, smallest), 0)].into_iter().chain(of_length);
    let (modulus, remainder) = laws.find(|&(modulus, remainder)| n % modulus != remainder)?;
    Some(Emptiness::WrongRemainder { n, modulus, remainder })
}

/// The sum of the first `length` parts on offer, and how many of them there were.
fn sum_of_first(length: u32, sizes: impl Iterator<Item = Size>) -> (u64, u32) {
    sizes.fold((0, 0), |(sum, found), size| {
        let copies = size.copies.min(length - found);
        (sum + u64::from(copies) * u64::from(size.part), found + copies)
    })
}
