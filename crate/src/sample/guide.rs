//! Where a [`Dart`] lands, from its first eight bits alone. Among a few weights those nearly always
//! decide, and a look-up is several times faster than a search.

use super::dart::{Dart, MARGIN};

/// A sampler keeps a guide for each rest up to this one.
pub(super) const GUIDED_SUM: u32 = 16;

const UNDECIDED: u8 = u8::MAX;

#[derive(Debug, Clone)]
pub(super) struct Guide([u8; 256]);

impl Guide {
    /// For the running `sums` of fewer than 255 weights, starting with 0.
    pub fn new(sums: &[f64]) -> Self {
        let (mut hits, total) = ([UNDECIDED; 256], sums[sums.len() - 1]);
        for (hit, ends) in (0..).zip(sums.windows(2)) {
            // With twice the margin, no dart that is decided here would have needed settling.
            let first = ((ends[0] / total + 2.0 * MARGIN) * 256.0).ceil() as usize;
            let end = ((ends[1] / total - 2.0 * MARGIN) * 256.0).floor() as usize;
            hits[first.min(end)..end].fill(hit);
        }
        Self(hits)
    }

    /// The index of the weight that the dart hits, if its first bits tell.
    #[inline]
    pub fn hit(&self, dart: Dart) -> Option<usize> {
        let hit = self.0[usize::from(dart.first_byte())];
        (hit != UNDECIDED).then_some(hit.into())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sample::Random;

    #[test]
    fn it_decides_most_darts_and_none_wrongly() {
        let guide = Guide::new(&[0.0, 3.0, 3.0, 4.0, 8.0]);
        let (weights, mut random) = ([3u8, 0, 1, 4].map(Into::into), Random::new(1));
        let mut decided = 0;
        for _ in 0..5_000 {
            let dart = Dart::throw(&mut random);
            if let Some(hit) = guide.hit(dart) {
                assert_eq!(hit, dart.settle(&mut random, &weights));
                decided += 1;
            }
        }
        assert!(decided > 4_800);
    }
}
