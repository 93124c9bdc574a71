//! Two families, counted side by side.

use dashu_int::UBig;
use serde::{Deserialize, Serialize};

use crate::limits::rules::COMPARED;
use crate::order::Family;
use crate::rules::{self, Rules};
use crate::sorting::sorted_by;
use crate::{Partition, Result};

/// A family of partitions for every n.
#[derive(Debug, Clone, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Contestant {
    SelfConjugate,
    Rules(Rules),
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Contest {
    /// For n = 1, 2, ….
    #[serde(with = "crate::big")]
    pub left: Vec<UBig>,
    #[serde(with = "crate::big")]
    pub right: Vec<UBig>,
    pub first_difference: Option<u32>,
}

/// A self-conjugate diagram is a Durfee square, a diagram of at most as many rows beside it, and
/// that diagram's mirror image below. Gives each side of the square with the arm's cells and rules.
fn arms(n: u32) -> impl Iterator<Item = (u32, u32, Rules)> {
    let sides = (0..=n.isqrt()).filter(move |side| (n - side * side).is_multiple_of(2));
    sides.map(move |side| {
        (side, (n - side * side) / 2, Rules { max_length: Some(side), ..Rules::default() })
    })
}

impl Contestant {
    fn count(&self, n: u32) -> Result<UBig> {
        match self {
            Self::Rules(rules) => rules::count(n, rules, &mut |_| {}),
            Self::SelfConjugate => {
                arms(n).map(|(_, cells, rules)| rules::count(cells, &rules, &mut |_| {})).sum()
            }
        }
    }

    /// Its partitions of `n`, rising: all of them, or else `limit` of them.
    pub fn members(&self, n: u32, limit: u32) -> Result<Vec<Partition>> {
        COMPARED.check(n)?;
        let list =
            |n, rules: &Rules| Family::new(n, rules, &mut |_| {})?.list(&UBig::ZERO, Some(limit));
        if let Self::Rules(rules) = self {
            return list(n, rules);
        }
        let mut members = Vec::new();
        for (side, cells, rules) in arms(n) {
            members.extend(list(cells, &rules)?.iter().map(|arm| {
                let top = (0..side).map(|row| side + arm.part(row));
                Partition::from_parts(top.chain(arm.conjugate().parts().iter().copied()).collect())
            }));
        }
        let mut members = sorted_by(members, Partition::cmp);
        members.truncate(limit as usize);
        Ok(members)
    }
}

pub(crate) fn contest(
    left: &Contestant,
    right: &Contestant,
    last: u32,
    progress: &mut dyn FnMut(f64),
) -> Result<Contest> {
    COMPARED.check(last)?;
    let mut contest = Contest { left: Vec::new(), right: Vec::new(), first_difference: None };
    for n in 1..=last {
        contest.left.push(left.count(n)?);
        contest.right.push(right.count(n)?);
        if contest.left.last() != contest.right.last() {
            contest.first_difference.get_or_insert(n);
        }
        progress((f64::from(n) / f64::from(last)).powi(3));
    }
    Ok(contest)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::rules::tests::rules;
    use crate::testing::partitions_of;

    #[test]
    fn self_conjugate_partitions_agree_with_brute_force() {
        for n in 0..=24 {
            let mut expected = partitions_of(n);
            expected.retain(Partition::is_self_conjugate);
            assert_eq!(Contestant::SelfConjugate.count(n).unwrap(), expected.len().into());
            assert_eq!(Contestant::SelfConjugate.members(n, 100).unwrap(), expected);
        }
    }

    #[test]
    fn the_classic_identities_hold_and_a_near_miss_does_not() {
        let of = |json: &str| Contestant::Rules(rules(json));
        let residues = |modulus, allowed| {
            of(&format!(r#"{{"residues": {{"modulus": {modulus}, "allowed": {allowed}}}}}"#))
        };
        let distinct_odd = of(r#"{"maxCopies": 1, "residues": {"modulus": 2, "allowed": [1]}}"#);
        for (left, right, first_difference) in [
            (residues(2, "[1]"), of(r#"{"maxCopies": 1}"#), None),
            (residues(3, "[1, 2]"), of(r#"{"maxCopies": 2}"#), None),
            (Contestant::SelfConjugate, distinct_odd, None),
            (of(r#"{"length": 4}"#), of(r#"{"largestPart": 4}"#), None),
            (of(r#"{"minGap": 2}"#), residues(5, "[1, 4]"), None),
            (of(r#"{"minGap": 3}"#), residues(6, "[1, 5]"), Some(9)),
        ] {
            assert_eq!(
                contest(&left, &right, 100, &mut |_| {}).unwrap().first_difference,
                first_difference
            );
        }
    }
}
