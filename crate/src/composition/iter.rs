//! From one composition to the next in lexicographic order, without tables.

use std::iter::FusedIterator;

use super::bounds::Bounds;

/// The iterator of [`Compositions::iter`](super::Compositions::iter).
#[derive(Debug, Clone)]
pub struct CompositionIter {
    bounds: Bounds,
    /// What comes next.
    parts: Option<Vec<u32>>,
}

impl CompositionIter {
    pub(super) fn from_start(bounds: Bounds) -> Self {
        let exists = !bounds.is_contradictory() && bounds.can_finish(0, bounds.sum);
        Self { bounds, parts: exists.then(|| finish(bounds, Vec::new(), bounds.sum)) }
    }

    /// From `first` on, which is within the bounds.
    pub(super) fn starting_at(bounds: Bounds, first: Vec<u32>) -> Self {
        Self { bounds, parts: Some(first) }
    }
}

/// The smallest part from `least` up that can follow `used` others, with `rest` to share out.
fn next_part(bounds: Bounds, used: usize, rest: u32, least: u32) -> Option<u32> {
    let used = used as u32 + 1;
    // The later parts can hold at most `space`, so this one must take at least the remainder.
    let space = bounds.longest.map_or(rest, |longest| longest.saturating_sub(used) * bounds.most);
    let mut parts = least.max(rest.saturating_sub(space))..=bounds.most.min(rest);
    parts.find(|part| bounds.can_finish(used, rest - part))
}

/// The first composition that begins with `parts`, which can be finished.
fn finish(bounds: Bounds, mut parts: Vec<u32>, mut rest: u32) -> Vec<u32> {
    while let Some(part) = next_part(bounds, parts.len(), rest, bounds.least) {
        parts.push(part);
        rest -= part;
    }
    parts
}

/// Takes parts off the end until one can be raised.
fn successor(bounds: Bounds, mut parts: Vec<u32>) -> Option<Vec<u32>> {
    let mut rest = 0;
    loop {
        let last = parts.pop()?;
        rest += last;
        if let Some(raised) = next_part(bounds, parts.len(), rest, last + 1) {
            parts.push(raised);
            return Some(finish(bounds, parts, rest - raised));
        }
    }
}

impl Iterator for CompositionIter {
    type Item = Vec<u32>;

    fn next(&mut self) -> Option<Vec<u32>> {
        let current = self.parts.take()?;
        self.parts = successor(self.bounds, current.clone());
        Some(current)
    }
}

impl FusedIterator for CompositionIter {}
