//! Algorithm 5: start with one cell; each of n − 1 coins extends the last row or begins the next.
//! Start over when a row outgrows the one above.
//!
//! The coins spell each of the 2^(n−1) compositions equally often, and p(n) of those are
//! partitions.

use std::hint::select_unpredictable;

use dashu_int::UBig;

use super::algorithm::{Acceptance, Algorithm, Cost, typical_length};
use super::outcome::Outcome;
use super::trace::{Observer, TraceAction};
use super::{Random, Spec};
use crate::limits::sample::COIN_FLIP;
use crate::{Result, count};

pub(super) struct CoinFlip {
    n: u32,
    count: UBig,
}

impl Algorithm for CoinFlip {
    fn new(spec: &Spec, progress: &mut dyn FnMut(f64)) -> Result<Self> {
        let n = spec.plain_n(COIN_FLIP)?;
        Ok(Self { n, count: count::partition_number(n, progress)? })
    }

    #[inline]
    fn attempt(
        &mut self,
        random: &mut Random,
        parts: &mut impl Outcome,
        observer: &mut impl Observer,
    ) -> bool {
        if self.n == 0 {
            return true;
        }
        let (mut above, mut row, mut coins) = (u32::MAX, 1, 0);
        observer.see(|| TraceAction::FirstCell.giving(&[row]));
        for toss in 0..self.n - 1 {
            coins = if toss % 64 == 0 { random.word() } else { coins >> 1 };
            let extends = coins & 1 == 1;
            // No processor can predict a coin, so neither outcome takes a branch.
            parts.push_copies(row, u32::from(!extends));
            above = select_unpredictable(extends, above, row);
            row = select_unpredictable(extends, row + 1, 1);
            let rows = || [parts.rows(), vec![row]].concat();
            observer.see(|| {
                TraceAction::Coin { extends }.giving(&rows()).evenly_among(0..2, extends.into())
            });
            if row > above {
                observer.see(|| TraceAction::Overhang.giving(&rows()));
                return false;
            }
        }
        parts.push(row);
        true
    }

    fn cost(&self) -> Cost {
        // Most attempts fail within a few coins, whatever n is.
        Cost { steps: 6.0, parts: typical_length(self.n) }
    }

    fn acceptance(&self) -> Acceptance {
        Acceptance::exactly(self.count.clone(), UBig::ONE << self.n.saturating_sub(1) as usize)
    }
}
