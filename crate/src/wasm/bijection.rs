//! JavaScript calls for bijections and their steps.

use serde::Serialize;
use tsify::Tsify;

use crate::bijection::BijectionError;
use crate::page::bijection::{
    self, BijectionEntry, BijectionLink, BijectionOptions, FranklinMove, FranklinPairing,
    MapMember, MapPairing, MemberKind, Movement, ParityCount, StepFrame,
};
use crate::{Error, Partition, Result};

calls! {
    in Engine;

    /// Franklin's move on distinct parts. `image` is null for the exceptions.
    franklin(parts: Partition) -> FranklinMove = bijection::franklin(&parts)?;
    /// Applies one of `conjugate`, `glaisher`, `sylvester`, `unfold-hooks`, `triangle-length`,
    /// `triangle-largest`, `add-one`, `fibonacci`, `plus-or-comma` and `n-fold`.
    bijection(id: String, parts: Vec<u32>, [options: BijectionOptions]) -> Movement =
        bijection::apply(&id, &parts, options.unwrap_or_default())?;
}

calls! {
    in Internal;

    /// Every map, with its examples.
    bijections() -> Vec<BijectionEntry> = bijection::catalogue()?;
    /// The maps that accept `parts`.
    bijectionsAccepting(parts: Partition) -> Vec<BijectionLink> = bijection::accepting(&parts);
    /// Reads a partition, a composition or a list of signs.
    parseMember(kind: MemberKind, text: String) -> Vec<u32> = bijection::parse_member(kind, &text)?;
    /// As `bijection`, with a picture of the trouble for an input outside the domain.
    tryBijection(id: String, parts: Vec<u32>, options: BijectionOptions) -> MapAttempt<Movement> =
        attempt(bijection::apply(&id, &parts, options), &parts)?;
    /// A random input for a map.
    randomMember(id: String, options: BijectionOptions, seed: u64) -> MapMember =
        bijection::random_member(&id, options, seed)?;
    /// Both families of a map for one n, and who goes where.
    mapPairing(id: String, n: u32, options: BijectionOptions) -> MapPairing =
        bijection::pairing(&id, n, options)?;
    /// As `franklin`, with a picture of the trouble if a part repeats.
    tryFranklin(parts: Partition) -> MapAttempt<FranklinMove> =
        attempt(bijection::franklin(&parts), parts.parts())?;
    /// The partitions of n into distinct parts, paired.
    franklinPairing(n: u32) -> FranklinPairing = bijection::franklin_pairing(n)?;
    /// For 0 to `last`: how many partitions into distinct parts have even and odd length.
    parityCounts(last: u32) -> Vec<ParityCount> = bijection::parity_counts(last)?;
}

/// A map's answer, or its refusal.
#[derive(Serialize, Tsify)]
#[serde(untagged)]
enum MapAttempt<T> {
    Moved { moved: T },
    Refused { problem: BijectionError, message: String, steps: Option<Vec<StepFrame>> },
}

fn attempt<T>(result: Result<T>, parts: &[u32]) -> Result<MapAttempt<T>> {
    match result {
        Err(Error::Bijection(problem)) => Ok(MapAttempt::Refused {
            steps: problem.picture(parts),
            message: problem.to_string(),
            problem,
        }),
        other => other.map(|moved| MapAttempt::Moved { moved }),
    }
}
