//! How often each outcome was drawn, under the cheapest key that tells them apart.

use rustc_hash::FxHashMap;

use super::Spec;
use super::code::Codebook;
use crate::Result;
use crate::limits::sample::{SAMPLE_PARTS, SAMPLE_ROWS};

/// How much a sampler may do before it hands back control.
#[derive(Clone, Copy)]
pub(crate) struct Budget {
    pub attempts: u32,
    pub draws: u64,
}

impl Budget {
    #[inline]
    pub fn is_spent(self) -> bool {
        self.attempts == 0 || self.draws == 0
    }
}

/// Small partitions by their codes. They are too few to pass any limit.
pub(crate) struct CodeCounts {
    pub book: Codebook,
    counts: FxHashMap<u64, u64>,
}

impl CodeCounts {
    #[inline]
    pub fn add(&mut self, code: u64) {
        match self.counts.get_mut(&code) {
            Some(count) => *count += 1,
            None => self.add_first(code),
        }
    }

    #[cold]
    fn add_first(&mut self, code: u64) {
        self.counts.insert(code, 1);
    }
}

/// Counts outcomes of one sum. Short ones are keyed by a word, which is several times faster.
#[derive(Default)]
pub(crate) struct Counter {
    /// Used instead of `short` and `long` if the outcomes are small enough to have codes.
    pub(super) coded: Option<CodeCounts>,
    short: FxHashMap<u64, u64>,
    long: FxHashMap<Vec<u32>, u64>,
    parts: usize,
}

impl Counter {
    pub fn new(spec: &Spec) -> Self {
        let book = Codebook::new(spec.n).filter(|_| !spec.sampler.draws_tuples());
        let coded = book.map(|book| CodeCounts { book, counts: FxHashMap::default() });
        Self { coded, ..Self::default() }
    }

    #[inline]
    pub fn add(&mut self, outcome: &[u32]) -> Result<()> {
        if let Some(coded) = &mut self.coded {
            coded.add(coded.book.encode(outcome));
            return Ok(());
        }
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
        let known = match (&self.coded, pack(outcome)) {
            (Some(coded), _) => coded.counts.get(&coded.book.encode(outcome)),
            (None, Some(word)) => self.short.get(&word),
            (None, None) => self.long.get(outcome),
        };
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

    /// The outcomes in lexicographic order, with their counts.
    pub fn into_rows(self) -> impl Iterator<Item = (Vec<u32>, u64)> {
        let mut rows: Vec<_> = self.long.into_iter().collect();
        rows.extend(self.short.into_iter().map(|(word, count)| (unpack(word), count)));
        if let Some(CodeCounts { book, counts }) = self.coded {
            rows.extend(counts.into_iter().map(|(code, count)| (book.decode(code), count)));
        }
        rows.sort_unstable();
        rows.into_iter()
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
