//! Where an algorithm puts what it draws.

/// A list of parts or entries, or something cheaper that stands in for one.
pub(crate) trait Outcome {
    fn push(&mut self, part: u32);

    fn push_copies(&mut self, part: u32, copies: u32);

    #[inline]
    fn push_all(&mut self, parts: &[u32]) {
        parts.iter().for_each(|&part| self.push(part));
    }

    /// Puts the largest part first.
    fn sort(&mut self);

    /// A copy of what it holds.
    fn rows(&self) -> Vec<u32>;
}

impl Outcome for Vec<u32> {
    #[inline]
    fn push(&mut self, part: u32) {
        Vec::push(self, part);
    }

    #[inline]
    fn push_copies(&mut self, part: u32, copies: u32) {
        self.resize(self.len() + copies as usize, part);
    }

    #[inline]
    fn push_all(&mut self, parts: &[u32]) {
        self.extend(parts.iter().copied());
    }

    fn sort(&mut self) {
        crate::partition::sort_largest_first(self);
    }

    fn rows(&self) -> Vec<u32> {
        self.clone()
    }
}
