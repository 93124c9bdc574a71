//! The families on either side of a map, listed by their rules and never by the map itself, so
//! that equal counts are evidence. Each runs from the largest first part down.

use dashu_int::UBig;

use super::map::{BijectionOptions, Groups, MapMember, required};
use crate::limits::bijection::PAIRING_MEMBERS;
use crate::order::Family;
use crate::rules::Rules;
use crate::sorting::sorted_by;
use crate::{Partition, Result};

type Members = Result<Vec<MapMember>>;

pub(super) fn one_group(members: Vec<MapMember>) -> Groups {
    vec![members]
}

/// The length or largest part that a family is asked for.
pub(super) fn k(options: BijectionOptions) -> Result<u32> {
    required("k", options.k, 1)
}

fn list(n: u32, rules: Rules, options: BijectionOptions) -> Members {
    let family = Family::new(n, &rules, &mut |_| {})?;
    PAIRING_MEMBERS.check(family.count())?;
    let member = |partition: &Partition| MapMember { parts: partition.parts().to_vec(), options };
    Ok(family.list(&UBig::ZERO, None)?.iter().rev().map(member).collect())
}

/// All partitions of `n`; a negative number, which is passed as `None`, has none.
pub(super) fn all(n: Option<u32>, options: BijectionOptions) -> Members {
    n.map_or(Ok(Vec::new()), |n| list(n, Rules::default(), options))
}

pub(super) fn with_length(n: u32, k: u32, options: BijectionOptions) -> Members {
    list(n, Rules { length: Some(k), ..Rules::default() }, options)
}

pub(super) fn with_largest(n: u32, k: u32, options: BijectionOptions) -> Members {
    list(n, Rules { largest_part: Some(k), ..Rules::default() }, options)
}

/// The families of P(n−1,k−1) and P(n−k,k). `members` lists one, by length or by largest part.
pub(super) fn triangle_parents(
    n: u32,
    k: u32,
    members: fn(u32, u32, BijectionOptions) -> Members,
) -> Result<Groups> {
    let options = BijectionOptions { k: Some(k), ..BijectionOptions::BACKWARD };
    let parent = |n: Option<u32>, k| n.map_or(Ok(Vec::new()), |n| members(n, k, options));
    Ok(vec![parent(n.checked_sub(1), k - 1)?, parent(n.checked_sub(k), k)?])
}

/// Those with at least one part and no 1.
pub(super) fn without_ones(n: u32, options: BijectionOptions) -> Members {
    list(n, Rules { min_part: Some(2), min_length: Some(1), ..Rules::default() }, options)
}

fn not_divisible(n: u32, d: u32) -> Rules {
    Rules { parts_in: Some((1..=n).filter(|part| part % d != 0).collect()), ..Rules::default() }
}

pub(super) fn no_multiple(n: u32, d: u32, options: BijectionOptions) -> Members {
    list(n, not_divisible(n, d), options)
}

pub(super) fn fewer_copies(n: u32, d: u32, options: BijectionOptions) -> Members {
    list(n, Rules { max_copies: Some(d - 1), ..Rules::default() }, options)
}

pub(super) fn distinct_odd(n: u32, options: BijectionOptions) -> Members {
    list(n, Rules { max_copies: Some(1), ..not_divisible(n, 2) }, options)
}

/// A Durfee square, any diagram to its right, and that diagram's mirror image below.
pub(super) fn self_conjugate(n: u32, options: BijectionOptions) -> Members {
    let mut members = Vec::new();
    for side in (0..=n.isqrt()).filter(|side| (n - side * side).is_multiple_of(2)) {
        let beside = Rules { max_length: Some(side), ..Rules::default() };
        for right in list((n - side * side) / 2, beside, options)? {
            let right = right.partition();
            let mut parts: Vec<_> = (0..side).map(|row| side + right.part(row)).collect();
            parts.extend(right.conjugate().parts());
            members.push(MapMember { parts, options });
        }
    }
    Ok(sorted_by(members, |a, b| b.parts.cmp(&a.parts)))
}
