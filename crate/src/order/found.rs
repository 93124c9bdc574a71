//! The partitions that a method is decoding, all at once.

use crate::Result;
use crate::limits::rules::LISTED_PARTS;

/// The parts decoded so far, largest first, in one list for each index.
#[derive(Debug, Clone, Default)]
pub(super) struct Found {
    pub parts: Vec<Vec<u32>>,
    total: u64,
}

impl Found {
    /// Begins `count` partitions with the part `first`, in the memory of the earlier ones.
    pub fn begin(&mut self, count: usize, first: Option<u32>) {
        self.total = 0;
        self.parts.resize(count, Vec::new());
        for parts in &mut self.parts {
            parts.clear();
            parts.extend(first);
        }
    }

    #[inline]
    pub fn push(&mut self, place: usize, part: u32) -> Result<()> {
        self.total += 1;
        self.parts[place].push(part);
        if self.total > LISTED_PARTS.max { Err(LISTED_PARTS.exceeded()) } else { Ok(()) }
    }
}
