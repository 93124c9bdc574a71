//! Which maps there are, and what each of them takes.

use serde::Serialize;

use super::map::{BijectionOptions, Map, MapMember, MemberKind};
use super::{BijectionError, maps};
use crate::{Partition, Result};

/// What a page needs to know of one map.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct BijectionEntry {
    /// The name that [`apply`](super::apply) knows it by.
    pub id: &'static str,
    /// What it takes, forwards and backwards.
    pub kinds: (MemberKind, MemberKind),
    /// The options it reads, forwards and backwards.
    pub options: (Vec<&'static str>, Vec<&'static str>),
    /// A good input, and its image.
    pub examples: (MapMember, MapMember),
    /// A good n for its `pairing`, with the options that the families depend on.
    pub overview: (u32, BijectionOptions),
    /// The n from which its identity or inequality holds.
    #[serde(rename = "leastN")]
    pub least_n: u32,
}

/// A map and a direction.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct BijectionLink {
    /// The map.
    pub id: &'static str,
    /// Whether it runs backwards.
    pub inverse: bool,
}

pub(super) fn find(id: &str) -> Result<&'static Map> {
    maps::ALL.iter().find(|map| map.id == id).ok_or_else(|| {
        let known = maps::ALL.iter().map(|map| map.id).collect();
        BijectionError::UnknownBijection { id: id.chars().take(40).collect(), known }.into()
    })
}

/// Every map.
pub fn catalogue() -> Result<Vec<BijectionEntry>> {
    let entry = |map: &Map| {
        let example = MapMember { parts: map.example.0.to_vec(), options: map.example.1 };
        let image = (map.forward.apply)(&example)?;
        Ok(BijectionEntry {
            id: map.id,
            kinds: (map.forward.kind, map.backward.kind),
            options: (map.forward.options.to_vec(), map.backward.options.to_vec()),
            examples: (example, image),
            overview: map.overview,
            least_n: map.least_n,
        })
    };
    maps::ALL.iter().map(entry).collect()
}

/// The maps of partitions that accept `partition` as it is. A way back is left out where it does
/// the same as the way there.
pub fn accepting(partition: &Partition) -> Vec<BijectionLink> {
    let mut links = Vec::new();
    for map in maps::ALL.iter().filter(|map| map.forward.kind == MemberKind::Partition) {
        let [there, back] =
            [BijectionOptions::FORWARD, BijectionOptions::BACKWARD].map(|options| {
                let input = MapMember { parts: partition.parts().to_vec(), options };
                (map.direction(options.inverse).apply)(&input).ok().map(|image| image.parts)
            });
        if there.is_some() {
            links.push(BijectionLink { id: map.id, inverse: false });
        }
        if back.is_some() && back != there {
            links.push(BijectionLink { id: map.id, inverse: true });
        }
    }
    links
}
