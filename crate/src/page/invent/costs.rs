//! The expected restarts and choices for one draw of Algorithms 1–5, as `law_of` would count them,
//! by formulas that need no search. A choice with one possible answer does not count.

use dashu_ratio::RBig;
use serde::Serialize;

use crate::limits::program::INVENT;
use crate::sample::{Exact, Fairness, SamplerId};
use crate::{Result, UBig, count};

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct SamplerCost {
    pub(super) sampler: SamplerId,
    pub(super) verdict: Fairness,
    /// Whether it needs p or P.
    uses_counts: bool,
    pub(super) restarts: Exact,
    pub(super) choices: Exact,
}

fn over(numerator: u32, denominator: u32) -> RBig {
    RBig::from_parts(numerator.into(), UBig::from(denominator))
}

/// For a sampler that makes one choice at each rest above 1, and takes `size` cells off `rest`
/// with `chance(rest, size)`.
fn cuts(n: u32, chance: &dyn Fn(u32, u32) -> RBig) -> RBig {
    let mut expected = vec![RBig::ZERO; 2];
    for rest in 2..=n {
        let after = |size| chance(rest, size) * &expected[(rest - size) as usize];
        expected.push((1..=rest).fold(RBig::ONE, |sum, size| sum + after(size)));
    }
    expected.swap_remove(n as usize)
}

pub(crate) fn costs(n: u32) -> Result<Vec<SamplerCost>> {
    INVENT.check(n)?;
    let counts = count::partition_numbers(n)?;
    let p = |size: u32| u32::try_from(&counts[size as usize]).unwrap_or_default();
    let divisors = |size: u32| (1..=size).filter(move |&divisor| size.is_multiple_of(divisor));
    let coins = n.saturating_sub(1);

    // Algorithm 3 makes one choice for each part above 1, and one more if several 1s follow. To
    // count those parts: p(n − jd) of the partitions of n have at least j copies of d.
    let large_parts: u32 =
        (2..=n).map(|size| (divisors(size).count() as u32 - 1) * p(n - size)).sum();
    let largest_first = over(large_parts + n.checked_sub(2).map_or(0, p), p(n));
    let nijenhuis_wilf =
        cuts(n, &|rest, size| over(divisors(size).sum::<u32>() * p(rest - size), rest * p(rest)));
    // An attempt tosses its t-th coin if its first t cells form a partition: p(t) ways in 2^(t−1).
    let tosses = (1..n).map(|cells| p(cells) << (n - cells)).sum();

    let cost = |sampler, restarts: RBig, choices: RBig| SamplerCost {
        sampler,
        // From 3 on, n ones have the chance 1/n! in Algorithm 1 and 1/2^(n−1) in Algorithm 2.
        verdict: match sampler {
            SamplerId::Slice | SamplerId::CornerWalk if n >= 3 => Fairness::Biased,
            _ => Fairness::Fair,
        },
        uses_counts: matches!(sampler, SamplerId::LargestFirst | SamplerId::NijenhuisWilf),
        restarts: restarts.into(),
        choices: choices.into(),
    };
    Ok(vec![
        cost(SamplerId::Slice, RBig::ZERO, cuts(n, &|rest, _| over(1, rest))),
        cost(SamplerId::CornerWalk, RBig::ZERO, over(coins, 1)),
        cost(SamplerId::LargestFirst, RBig::ZERO, largest_first),
        cost(SamplerId::NijenhuisWilf, RBig::ZERO, nijenhuis_wilf),
        cost(SamplerId::CoinFlip, over((1 << coins) - p(n), p(n)), over(tosses, p(n))),
    ])
}
