//! A diagram that grows cell by cell.

use std::hint::select_unpredictable;

use super::Random;

/// A growing diagram. A step takes constant time.
#[derive(Debug, Clone)]
pub(crate) struct Walker {
    /// The row lengths, padded so that a step needs no special case: an endless row above the
    /// diagram, its `length` rows, an empty row below, and spare entries.
    rows: Vec<u32>,
    length: usize,
    /// The first `free` of these are the rows that end in a free corner, in no order.
    corners: Vec<usize>,
    free: usize,
}

impl Walker {
    /// At the empty diagram.
    pub fn new() -> Self {
        Self { rows: vec![u32::MAX, 0], length: 0, corners: vec![1, 0], free: 1 }
    }

    /// Goes back to the empty diagram.
    #[inline]
    pub fn restart(&mut self) {
        (self.rows[1], self.length) = (0, 0);
        (self.corners[0], self.free) = (1, 1);
    }

    #[inline]
    pub fn free_corners(&self) -> u32 {
        self.free as u32
    }

    /// Adds a cell at a uniformly chosen free corner, and returns its row, counted from 0.
    #[inline]
    pub fn step(&mut self, random: &mut Random) -> u32 {
        self.add_cell(random.below_u32(self.free_corners()))
    }

    /// Adds a cell at one of the free corners, and returns its row. No processor can predict a
    /// random walk, so this counts with truth values where one would write `if`.
    #[inline]
    pub fn add_cell(&mut self, corner: u32) -> u32 {
        if self.rows.len() < self.length + 3 {
            self.make_space();
        }
        let (rows, corners) = (&mut self.rows[..], &mut self.corners[..]);
        let corner = corner as usize;
        let row = corners[corner];
        let before = rows[row];
        rows[row] += 1;
        self.length += usize::from(before == 0);
        rows[self.length + 1] = 0;

        // Only two corners can change. This row loses its own if it draws level with the one above,
        let draws_level = rows[row - 1] == before + 1;
        corners[corner] = select_unpredictable(draws_level, corners[self.free - 1], row);
        self.free -= usize::from(draws_level);
        // and the one below gains one if it falls behind.
        corners[self.free] = row + 1;
        self.free += usize::from(rows[row + 1] == before);
        row as u32 - 1
    }

    #[cold]
    fn make_space(&mut self) {
        self.rows.resize(2 * self.rows.len(), 0);
        self.corners.resize(self.rows.len(), 0);
    }

    /// The diagram so far.
    #[inline]
    pub fn parts(&self) -> &[u32] {
        &self.rows[1..self.length + 1]
    }
}
