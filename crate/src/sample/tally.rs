//! Counting how often each outcome is drawn.

use rustc_hash::FxHashMap;
use serde::Serialize;

use super::outcomes::Outcomes;
use super::{Run, Sampler, Spec};
use crate::Result;
use crate::limits::sample::{SAMPLE_PARTS, SAMPLE_ROWS};

/// The outcomes of a run, counted.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Tally {
    /// The outcomes that were drawn, in lexicographic order.
    pub rows: Vec<TallyRow>,
    /// The draws and the restarts together.
    pub attempts: u64,
}

/// One outcome of a [`Tally`].
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct TallyRow {
    /// The parts of a partition, or the entries of a tuple.
    pub outcome: Vec<u32>,
    /// How often it was drawn.
    pub count: u64,
}

/// Counts the draws that [`sample`](super::sample) makes from the same seed, without keeping them.
pub fn tally(spec: &Spec, run: Run) -> Result<Tally> {
    let mut sampler = Sampler::for_run(spec, run)?;
    if sampler.check_room(run.draws).is_err() {
        sampler.check_room(Outcomes::of(spec)?.count_up_to(run.draws))?;
    }
    let mut counter = Counter::default();
    for _ in 0..run.draws {
        counter.add(sampler.draw())?;
    }
    Ok(Tally { rows: counter.into_rows(), attempts: sampler.attempts() })
}

/// Counts outcomes of one sum. Short ones are keyed by a word, which is several times faster.
#[derive(Default)]
pub(super) struct Counter {
    short: FxHashMap<u64, u64>,
    long: FxHashMap<Vec<u32>, u64>,
    parts: usize,
}

impl Counter {
    #[inline]
    pub fn add(&mut self, outcome: &[u32]) -> Result<()> {
        let known = match pack(outcome) {
            Some(word) => self.short.get_mut(&word),
            None => self.long.get_mut(outcome),
        };
        match known {
            Some(count) => *count += 1,
            None => self.add_first(outcome)?,
        }
        Ok(())
    }

    #[cfg(any(test, feature = "wasm"))]
    pub fn get(&self, outcome: &[u32]) -> u64 {
        let known =
            pack(outcome).map_or_else(|| self.long.get(outcome), |word| self.short.get(&word));
        known.copied().unwrap_or(0)
    }

    #[cold]
    fn add_first(&mut self, outcome: &[u32]) -> Result<()> {
        self.parts += outcome.len();
        SAMPLE_PARTS.check(self.parts)?;
        SAMPLE_ROWS.check(self.short.len() + self.long.len() + 1)?;
        match pack(outcome) {
            Some(word) => self.short.insert(word, 1),
            None => self.long.insert(outcome.to_vec(), 1),
        };
        Ok(())
    }

    fn into_rows(self) -> Vec<TallyRow> {
        let short = self.short.into_iter().map(|(word, count)| (unpack(word), count));
        let mut rows: Vec<_> =
            short.chain(self.long).map(|(outcome, count)| TallyRow { outcome, count }).collect();
        rows.sort_unstable_by(|a, b| a.outcome.cmp(&b.outcome));
        rows
    }
}

/// Stars and bars as bits: each entry is a 1 followed by that many 0s.
#[inline]
fn pack(outcome: &[u32]) -> Option<u64> {
    let (mut word, mut bits) = (0u64, 0u32);
    for &entry in outcome {
        word = (word << 1 | 1).wrapping_shl(entry);
        bits += entry + 1;
    }
    (bits <= u64::BITS).then_some(word)
}

fn unpack(mut word: u64) -> Vec<u32> {
    let mut outcome = Vec::with_capacity(word.count_ones() as usize);
    while word != 0 {
        outcome.push(word.trailing_zeros());
        word = word >> word.trailing_zeros() >> 1;
    }
    outcome.reverse();
    outcome
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn packing_is_undone_up_to_a_full_word() {
        for outcome in [&[][..], &[0, 0, 3, 0], &[63], &[31, 31], &[1; 32]] {
            assert_eq!(unpack(pack(outcome).unwrap()), outcome);
        }
        assert_eq!((pack(&[64]), pack(&[32, 31])), (None, None));
    }
}
