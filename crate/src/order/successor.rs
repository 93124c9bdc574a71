//! From one partition to the next in lexicographic order, in constant amortised time.
//!
//! The next partition drops the last part, raises by 1 the first part that equals the one before
//! it, and spends what follows on ones. All places past the parts above 1 are kept at 1, so ones
//! are never written (as in Zoghbi and Stojmenović's ZS2), and a step costs no more than the parts
//! above 1 that it removes. A step makes only one such part, so on average that is one.

use crate::Partition;

/// Parts of 2 are reset to 1 in blocks of this length, which most machines write in one store.
const STRIDE: usize = 8;

#[derive(Debug, Clone)]
pub(super) struct Successor {
    /// The parts, and then ones, up to a stride past the longest partition.
    places: Vec<u32>,
    /// How many parts are above 2, above 1, and there in all.
    above_two: usize,
    above_one: usize,
    length: usize,
}

impl Successor {
    pub fn at(start: &Partition) -> Self {
        let parts = start.parts();
        let mut places = parts.to_vec();
        places.resize(start.size() as usize + STRIDE, 1);
        let above = |least| parts.partition_point(|&part| part > least);
        Self { places, above_two: above(2), above_one: above(1), length: parts.len() }
    }

    #[inline]
    pub fn parts(&self) -> &[u32] {
        &self.places[..self.length]
    }

    /// Moves on, unless this is the last partition.
    #[inline(always)]
    pub fn advance(&mut self) -> bool {
        let ones = self.length - self.above_one;
        // Most partitions end in 1+1, which becomes 2.
        if ones >= 2 {
            self.places[self.above_one] = 2;
            self.above_one += 1;
            self.length -= 1;
            return true;
        }
        // Most others end in twos, of which the first becomes a 3.
        let mut raised = self.above_two;
        let mut rest = 2 * (self.above_one - raised) + ones;
        let mut part = 2;
        if rest < 3 {
            if self.length < 2 {
                return false;
            }
            raised = self.length - 2;
            part = self.places[raised];
            rest = (part + self.places[raised + 1]) as usize;
            while raised > 0 && self.places[raised - 1] == part {
                raised -= 1;
                rest += part as usize;
            }
        }
        let mut place = raised + 1;
        loop {
            self.places[place..place + STRIDE].copy_from_slice(&[1; STRIDE]);
            place += STRIDE;
            if place >= self.above_one {
                break;
            }
        }
        self.places[raised] = part + 1;
        (self.above_two, self.above_one) = (raised + 1, raised + 1);
        self.length = raised + rest - part as usize;
        true
    }
}
