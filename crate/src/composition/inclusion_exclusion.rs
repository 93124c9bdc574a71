//! φ(n, k, r) = Σ (−1)^j C(k, j) ψ(n − j(r+1), k): all tuples, less those with an entry too
//! large, plus those taken away twice, and so on.

use dashu_int::{IBig, UBig};
use serde::Serialize;

use super::Tuples;

/// Term j of the sum.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct InclusionTerm {
    /// C(k, j): the ways to choose the j entries that are too large.
    #[serde(with = "crate::big")]
    pub choices: UBig,
    /// What is left to share out once each of them has r + 1.
    pub rest: u32,
    /// ψ(rest, k): the ways to share it out.
    #[serde(with = "crate::big")]
    pub ways: UBig,
    /// The sum of the terms up to this one.
    #[serde(with = "crate::big")]
    pub total: IBig,
}

/// ψ(n, k) = C(n + k − 1, k − 1): the ways to put k − 1 bars among n stars.
pub(super) fn stars_and_bars(stars: u32, length: u32) -> UBig {
    let Some(bars) = length.checked_sub(1) else {
        return UBig::from(stars == 0);
    };
    let (fewer, more) = (stars.min(bars), stars.max(bars));
    (1..=fewer).fold(UBig::ONE, |ways, i| ways * (more + i) / i)
}

impl Tuples {
    /// The terms for j = 0, 1, …, as long as j entries can each take r + 1. All later terms are 0.
    pub fn inclusion_exclusion(&self) -> Vec<InclusionTerm> {
        let mut terms = Vec::new();
        let (mut choices, mut total) = (UBig::ONE, IBig::ZERO);
        for j in (0..=self.length).take_while(|_| self.shiftable) {
            let Some(rest) = self.sum.checked_sub(j * (self.bound + 1)) else { break };
            let ways = stars_and_bars(rest, self.length);
            let size = IBig::from(&choices * &ways);
            total += if j % 2 == 0 { size } else { -size };
            terms.push(InclusionTerm {
                choices: choices.clone(),
                rest,
                ways,
                total: total.clone(),
            });
            choices = choices * (self.length - j) / (j + 1);
        }
        terms
    }
}
