//! Many whole numbers of one width, side by side in memory.
//!
//! Arithmetic wraps at that width. Tables are built by adding and subtracting alone, so an entry
//! is exact whenever its true value fits, however large or negative the steps towards it were.

use std::cell::Cell;

use dashu_int::UBig;

/// One bit of each `u64` is left for the carry, because wasm has no add-with-carry.
pub(crate) const DIGIT_BITS: usize = 63;
const MASK: u64 = (1 << DIGIT_BITS) - 1;

/// The numbers, each as `width` digits with the lowest first.
#[derive(Debug, Clone)]
pub(crate) struct Numbers {
    width: usize,
    digits: Vec<u64>,
}

impl Numbers {
    pub fn zeros(count: usize, width: usize) -> Self {
        Self { width, digits: vec![0; count * width] }
    }

    pub fn with_capacity(count: usize, width: usize) -> Self {
        Self { width, digits: Vec::with_capacity(count * width) }
    }

    /// The power series 1, up to q^`n`.
    pub fn one(n: u32, width: usize) -> Self {
        let mut series = Self::zeros(n as usize + 1, width);
        series.digits[0] = 1;
        series
    }

    pub fn from_big(numbers: &[UBig], width: usize) -> Self {
        let mut packed = Self::zeros(numbers.len(), width);
        for (digits, number) in packed.digits.chunks_exact_mut(width).zip(numbers) {
            let mut rest = number.clone();
            for digit in digits {
                *digit = &rest & MASK;
                rest >>= DIGIT_BITS;
            }
        }
        packed
    }

    pub fn width(&self) -> usize {
        self.width
    }

    pub fn len(&self) -> usize {
        self.digits.len() / self.width
    }

    #[inline]
    pub fn get(&self, place: usize) -> &[u64] {
        self.run(place, 1)
    }

    #[inline]
    pub fn get_mut(&mut self, place: usize) -> &mut [u64] {
        &mut self.digits[place * self.width..][..self.width]
    }

    /// The digits of `count` numbers in a row.
    #[inline]
    pub fn run(&self, start: usize, count: usize) -> &[u64] {
        &self.digits[start * self.width..][..count * self.width]
    }

    /// Makes space for exactly `count` more numbers, where growing would double the memory.
    pub fn reserve(&mut self, count: usize) {
        self.digits.reserve_exact(count * self.width);
    }

    pub fn truncate(&mut self, count: usize) {
        self.digits.truncate(count * self.width);
    }

    /// Appends a [`run`](Self::run) of numbers of the same width.
    pub fn extend(&mut self, run: &[u64]) {
        self.digits.extend_from_slice(run);
    }

    /// Appends a copy of some of its own numbers.
    pub fn repeat(&mut self, start: usize, count: usize) {
        self.digits.extend_from_within(start * self.width..(start + count) * self.width);
    }

    /// Drops high digits, which keeps every value that fits the new width.
    pub fn narrow(&mut self, width: usize) {
        if width < self.width {
            let numbers = self.digits.chunks_exact(self.width);
            self.digits = numbers.flat_map(|digits| &digits[..width]).copied().collect();
            self.width = width;
        }
    }

    /// Adds a [`run`](Self::run) of numbers to those from `target` on.
    pub fn add_run(&mut self, target: usize, run: &[u64]) {
        let targets = self.digits[target * self.width..].chunks_exact_mut(self.width);
        targets.zip(run.chunks_exact(self.width)).for_each(|(sum, term)| add(sum, term));
    }

    /// Adds number `source + i` to number `target + i`, for i rising to `count`.
    pub fn add_rising(&mut self, target: usize, source: usize, count: usize) {
        for (sum, term) in self.pairs(target, source, count) {
            let mut carry = 0;
            for (digit, other) in sum.iter().zip(term) {
                let total = digit.get() + other.get() + carry;
                digit.set(total & MASK);
                carry = total >> DIGIT_BITS;
            }
        }
    }

    /// Undoes [`add_rising`](Self::add_rising).
    pub fn subtract_falling(&mut self, target: usize, source: usize, count: usize) {
        for (difference, term) in self.pairs(target, source, count).rev() {
            let mut borrow = 0;
            for (digit, other) in difference.iter().zip(term) {
                let total = digit.get().wrapping_sub(other.get() + borrow);
                digit.set(total & MASK);
                borrow = total >> DIGIT_BITS;
            }
        }
    }

    /// Divides the power series that runs from `start` to the end by 1 − q^`power`.
    pub fn divide(&mut self, start: usize, power: u32) {
        if let Some(count) = (self.len() - start).checked_sub(power as usize) {
            self.add_rising(start + power as usize, start, count);
        }
    }

    /// Multiplies the power series that runs from `start` to the end by 1 − q^`power`.
    pub fn multiply(&mut self, start: usize, power: u32) {
        if let Some(count) = (self.len() - start).checked_sub(power as usize) {
            self.subtract_falling(start + power as usize, start, count);
        }
    }

    /// Number `target + i` with number `source + i`. They are `Cell`s, because the two runs may
    /// overlap.
    fn pairs(
        &mut self,
        target: usize,
        source: usize,
        count: usize,
    ) -> impl DoubleEndedIterator<Item = (&[Cell<u64>], &[Cell<u64>])> {
        let width = self.width;
        let cells = Cell::from_mut(&mut self.digits[..]).as_slice_of_cells();
        let run = |start: usize| cells[start * width..][..count * width].chunks_exact(width);
        run(target).zip(run(source))
    }
}

#[inline]
pub(crate) fn add(sum: &mut [u64], term: &[u64]) {
    let mut carry = 0;
    for (digit, other) in sum.iter_mut().zip(term) {
        let total = *digit + other + carry;
        (*digit, carry) = (total & MASK, total >> DIGIT_BITS);
    }
}

#[inline]
pub(crate) fn subtract(difference: &mut [u64], term: &[u64]) {
    let mut borrow = 0;
    for (digit, other) in difference.iter_mut().zip(term) {
        let total = digit.wrapping_sub(other + borrow);
        (*digit, borrow) = (total & MASK, total >> DIGIT_BITS);
    }
}

#[inline]
pub(crate) fn is_less(left: &[u64], right: &[u64]) -> bool {
    left.iter().rev().lt(right.iter().rev())
}

pub(crate) fn to_big(digits: &[u64]) -> UBig {
    digits.iter().rev().fold(UBig::ZERO, |high, &digit| (high << DIGIT_BITS) + digit)
}
