//! All of n: both families of a map, listed on their own and then joined by it.

use rustc_hash::FxHashMap;
use serde::Serialize;

use super::catalogue::find;
use super::map::{BijectionOptions, MapMember};
use crate::sample::Random;
use crate::{Result, limits};

/// The two sides of an identity, and who goes where.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MapPairing {
    /// The inputs, in the groups that the proof counts separately.
    pub left: Vec<Vec<MapMember>>,
    /// The family that the images lie in, grouped likewise. An injection misses some.
    pub right: Vec<Vec<MapMember>>,
    /// For each member on the left, the position of its image on the right. Both are counted
    /// straight through the groups.
    pub partners: Vec<u32>,
}

/// Lists both families of the map `id` for `n`, and applies the map to the left one. `options`
/// gives the `d` or `k` that the families depend on.
pub fn pairing(id: &str, n: u32, options: BijectionOptions) -> Result<MapPairing> {
    let map = find(id)?;
    limits::bijection::PAIRING_SIZE.check(n)?;
    let (left, right) = ((map.forward.family)(n, options)?, (map.backward.family)(n, options)?);
    let positions: FxHashMap<_, _> = right.iter().flatten().zip(0..).collect();
    // The tests show that every image is on the right.
    let partner = |member| Ok(positions[&(map.forward.apply)(member)?]);
    let partners = left.iter().flatten().map(partner).collect::<Result<_>>()?;
    Ok(MapPairing { left, right, partners })
}

/// A random input that the map accepts in the direction and with the `d` of `options`, a little
/// larger than those of its overview.
pub fn random_member(id: &str, options: BijectionOptions, seed: u64) -> Result<MapMember> {
    let (size, overview) = find(id)?.overview;
    let mut random = Random::new(seed);
    let n = size + 3 + random.below_u32(6);
    let k = overview.k.map(|_| 2 + random.below_u32(4));
    let MapPairing { left, right, partners } =
        pairing(id, n, BijectionOptions { d: options.d, k, ..overview })?;
    // No family is empty at these sizes, as the tests show.
    let chosen = random.below_u32(partners.len() as u32) as usize;
    Ok(match options.inverse {
        false => left.concat().swap_remove(chosen),
        true => right.concat().swap_remove(partners[chosen] as usize),
    })
}
