//! What a map consists of: two directions, each with its rule, its steps and its family.

use serde::{Deserialize, Serialize};

use super::BijectionError;
use crate::input::InputError;
use crate::page::film::bijection::Film;
use crate::{Partition, Result};

/// Which way a map runs, and the numbers it needs beside the parts.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub struct BijectionOptions {
    /// Runs the map backwards.
    #[serde(default)]
    pub inverse: bool,
    /// `glaisher`: how many equal parts merge (2 unless given). `n-fold` backwards: the part
    /// that is appended.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub d: Option<u32>,
    /// `triangle-length` and `triangle-largest` backwards: the length or largest part to reach.
    /// `n-fold` backwards: the number of copies appended.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub k: Option<u32>,
    /// `n-fold`: the chosen cell, counted from 1 (the default) along the rows. Backwards: its
    /// place in the last row appended.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub cell: Option<u32>,
}

impl BijectionOptions {
    pub(super) const FORWARD: Self = Self { inverse: false, d: None, k: None, cell: None };
    pub(super) const BACKWARD: Self = Self { inverse: true, ..Self::FORWARD };

    pub(super) fn given(self) -> impl Iterator<Item = &'static str> {
        let options = [("d", self.d), ("k", self.k), ("cell", self.cell)];
        options.into_iter().filter_map(|(name, value)| value.map(|_| name))
    }
}

/// An option that must be given and at least `least`.
pub(super) fn required(name: &'static str, value: Option<u32>, least: u32) -> Result<u32> {
    match value {
        None => Err(BijectionError::MapOptionMissing { name }.into()),
        Some(value) if value < least => {
            Err(InputError::TooSmall { name: name.into(), least }.into())
        }
        Some(value) => Ok(value),
    }
}

/// A member of the family on either side of a map, with the options that send it across.
#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct MapMember {
    /// A partition's parts; for `plus-or-comma`, a composition or its signs.
    pub parts: Vec<u32>,
    /// What to pass along with the parts.
    pub options: BijectionOptions,
}

impl MapMember {
    /// Refuses an image past the limits on a partition.
    pub(super) fn of(parts: impl Into<Vec<u32>>, options: BijectionOptions) -> Result<Self> {
        Ok(Self::new(Partition::new(parts)?, options))
    }

    pub(super) fn new(partition: Partition, options: BijectionOptions) -> Self {
        Self { parts: partition.into(), options }
    }

    pub(super) fn partition(&self) -> Partition {
        Partition::from_parts(self.parts.clone())
    }
}

/// What a list of numbers stands for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum MemberKind {
    /// Parts in any order.
    Partition,
    /// Parts whose order counts.
    Composition,
    /// 0 for each plus and 1 for each comma.
    Signs,
}

/// A family, in the groups that a proof counts separately.
pub(super) type Groups = Vec<Vec<MapMember>>;

/// One way across a map.
pub(super) struct Direction {
    pub kind: MemberKind,
    /// The options it reads, beside `inverse`.
    pub options: &'static [&'static str],
    /// The image, with the options that lead back; or why there is none.
    pub apply: fn(&MapMember) -> Result<MapMember>,
    /// Moves the cells of an accepted input, whose rows are laid out and whose first frame is
    /// still to be taken.
    pub film: fn(&MapMember, &mut Film),
    /// The family on this side of the identity for n. Where the map is only an injection, this
    /// includes what it misses.
    pub family: fn(u32, BijectionOptions) -> Result<Groups>,
}

/// A bijection or an injection.
pub(super) struct Map {
    pub id: &'static str,
    /// An input that shows the map at its best, with its options.
    pub example: (&'static [u32], BijectionOptions),
    /// An n at which both families fit on a page, with the options that the families depend on.
    pub overview: (u32, BijectionOptions),
    /// The n from which its identity or inequality holds.
    pub least_n: u32,
    pub forward: Direction,
    pub backward: Direction,
}

impl Map {
    pub fn direction(&self, inverse: bool) -> &Direction {
        if inverse { &self.backward } else { &self.forward }
    }
}
