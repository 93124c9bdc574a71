//! A tally among a thousand fair ones of its size, stacked by their matching pairs.
//!
//! The thousand are not drawn. They fall as fair tallies do on average, by the very law that gave
//! the tail, so the picture cannot disagree with the verdict.

use serde::Serialize;

use crate::stats::{Assessment, matching_pairs};

const CROWD: f64 = 1000.0;
const MOST_STACKS: f64 = 22.0;

/// Stacks of fair tallies, side by side. No stack has tallies on both sides of the one judged.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct LabCrowd {
    /// The matching pairs of the tally that is judged.
    pub pairs: f64,
    /// The fewest pairs in the first stack, and the values that each stack takes in.
    pub start: f64,
    pub width: f64,
    /// The tallies in each stack.
    pub stacks: Vec<u32>,
    /// How many of them are at least as uneven as the one judged.
    pub as_uneven: u32,
}

impl LabCrowd {
    /// Nothing for a source that is watched.
    pub fn around(counts: &[u64], assessment: &Assessment) -> Option<Self> {
        let reaching = |pairs| Some((CROWD * assessment.chance_of_pairs(pairs)?).round() as u32);
        let half_a_tally = 0.5 / CROWD;
        let fewest = assessment.pairs_rarer_than(1.0 - half_a_tally)? - 1.0;
        let beyond = assessment.pairs_rarer_than(half_a_tally)?;

        let pairs = matching_pairs(counts);
        let width = ((beyond - fewest) / MOST_STACKS).ceil().max(1.0);
        let start = fewest - (fewest - pairs).rem_euclid(width);
        let count = ((beyond - start) / width).ceil() as u32;
        // The outer two take in what lies beyond them, which rounds to no tally.
        let mut edges = vec![CROWD as u32];
        for stack in 1..count {
            edges.push(reaching(start + f64::from(stack) * width)?);
        }
        edges.push(0);
        let stacks = edges.windows(2).map(|pair| pair[0] - pair[1]).collect();
        Some(Self { pairs, start, width, stacks, as_uneven: reaching(pairs)? })
    }
}
