//! Draws made ahead of time, for samplers that pass through a large table once for many draws.
//! Each draw takes one index from the stream, in order, so the size of a batch changes none.

use dashu_int::UBig;

use super::Random;

/// These bound the wait for a batch's first draw, and its memory.
const MOST_DRAWS: u64 = 2048;
const MOST_PARTS: u64 = 4_000_000;

#[derive(Default)]
pub(super) struct Batch {
    planned: u64,
    ready: std::vec::IntoIter<Vec<u32>>,
}

impl Batch {
    /// The most draws in a batch, if each may have so many parts.
    pub fn largest(most_parts: u32) -> u64 {
        (MOST_PARTS / u64::from(most_parts.max(1))).clamp(1, MOST_DRAWS)
    }

    pub fn plan(&mut self, draws: u64) {
        self.planned = draws;
    }

    /// The next draw. When none is ready, `decode` turns uniform indices below `count` into more.
    pub fn next(
        &mut self,
        random: &mut Random,
        count: &UBig,
        most_parts: u32,
        decode: impl FnOnce(Vec<UBig>) -> Vec<Vec<u32>>,
    ) -> Vec<u32> {
        if self.ready.len() == 0 {
            let size = self.planned.clamp(1, Self::largest(most_parts));
            self.ready = decode((0..size).map(|_| random.below_big(count)).collect()).into_iter();
        }
        self.planned = self.planned.saturating_sub(1);
        self.ready.next().expect("a batch holds at least one draw")
    }
}
