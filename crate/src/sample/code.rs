//! A small partition as one word, with a field of bits for the copies of each part.
//!
//! Adding a part is then one addition, in any order: there is no list to fill, sort and hash, which
//! is most of the work in a tally of small partitions.

use std::iter::repeat_n;

use super::outcome::Outcome;

/// The fields for this n take 63 bits, and those for the next do not fit.
const LARGEST: u32 = 32;

/// The fields for the partitions of one n.
pub(crate) struct Codebook {
    n: u32,
    /// For each part, the lowest bit of its field.
    units: [u64; LARGEST as usize + 1],
}

impl Codebook {
    pub fn new(n: u32) -> Option<Self> {
        (n <= LARGEST).then(|| {
            let (mut units, mut unit) = ([0; LARGEST as usize + 1], 1);
            for part in 1..=n {
                units[part as usize] = unit;
                // A part has at most n/part copies.
                unit <<= (n / part).ilog2() + 1;
            }
            Self { n, units }
        })
    }

    /// The empty partition, to add parts to.
    #[inline]
    pub fn begin(&self) -> Code<'_> {
        Code { book: self, word: 0 }
    }

    pub fn encode(&self, parts: &[u32]) -> u64 {
        parts.iter().map(|&part| self.units[part as usize]).sum()
    }

    pub fn decode(&self, mut word: u64) -> Vec<u32> {
        let mut parts = Vec::new();
        for part in (1..=self.n).rev() {
            let unit = self.units[part as usize];
            parts.extend(repeat_n(part, (word / unit) as usize));
            word %= unit;
        }
        parts
    }
}

pub(crate) struct Code<'a> {
    book: &'a Codebook,
    pub word: u64,
}

impl Outcome for Code<'_> {
    #[inline]
    fn push(&mut self, part: u32) {
        self.word += self.book.units[part as usize];
    }

    #[inline]
    fn push_copies(&mut self, part: u32, copies: u32) {
        self.word += self.book.units[part as usize] * u64::from(copies);
    }

    #[inline]
    fn sort(&mut self) {}

    fn rows(&self) -> Vec<u32> {
        self.book.decode(self.word)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::partitions_of;

    #[test]
    fn every_partition_survives_its_code() {
        for n in (0..=16).chain([31, LARGEST]) {
            let book = Codebook::new(n).unwrap();
            for partition in partitions_of(n) {
                assert_eq!(book.decode(book.encode(partition.parts())), partition.parts());
            }
        }
    }
}
