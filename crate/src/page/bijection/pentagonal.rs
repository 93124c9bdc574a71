//! Franklin's pairing of all of n, and the series that is left when the pairs cancel.

use serde::Serialize;

use super::family;
use super::map::BijectionOptions;
use crate::bijection::franklin_partner;
use crate::{Partition, Result, limits};

/// All partitions of one n into distinct parts, paired by Franklin's move.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct FranklinPairing {
    /// Each with an even number of parts, beside its partner with an odd number.
    pub pairs: Vec<(Partition, Partition)>,
    /// The one without a partner, if n is pentagonal.
    pub left_over: Option<Partition>,
}

/// Lists the partitions of `n` into distinct parts and applies Franklin's move to each.
pub fn franklin_pairing(n: u32) -> Result<FranklinPairing> {
    limits::bijection::PAIRING_SIZE.check(n)?;
    let mut pairing = FranklinPairing { pairs: Vec::new(), left_over: None };
    for member in family::fewer_copies(n, 2, BijectionOptions::FORWARD)? {
        let partition = member.partition();
        match franklin_partner(&partition)? {
            None => pairing.left_over = Some(partition),
            Some(odd) if odd.length() % 2 == 1 => pairing.pairs.push((partition, odd)),
            Some(_) => {}
        }
    }
    Ok(pairing)
}

/// How many partitions of one n into distinct parts there are, by the parity of their length.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct ParityCount {
    /// With an even number of parts.
    pub even: u32,
    /// With an odd number of parts.
    pub odd: u32,
}

/// The counts for each n from 0 to `last`. They come from the product, one part at a time, so
/// their difference puts Franklin's theorem to a test.
pub fn parity_counts(last: u32) -> Result<Vec<ParityCount>> {
    limits::bijection::PAIRING_SIZE.check(last)?;
    let mut counts = vec![ParityCount::default(); last as usize + 1];
    counts[0].even = 1;
    for part in 1..counts.len() {
        for n in (part..counts.len()).rev() {
            let without = counts[n - part];
            counts[n].even += without.odd;
            counts[n].odd += without.even;
        }
    }
    Ok(counts)
}
