//! Hooks, from which Sylvester's map and the unfolding of a diagram read their parts.

/// A corner cell, with an arm to one side and a leg below it.
#[derive(Clone, Copy)]
pub(crate) struct Hook {
    /// Its row and column.
    pub corner: (i32, i32),
    pub across: u32,
    pub down: u32,
    pub leftward: bool,
}

impl Hook {
    pub fn length(&self) -> u32 {
        self.across + 1 + self.down
    }
}

/// The parts of the diagram whose diagonal cells have these numbers of cells to their right and
/// below them: the inverse of [`crate::Partition::frobenius`].
pub(super) fn from_frobenius(hooks: &[(u32, u32)]) -> Vec<u32> {
    let mut rows: Vec<u32> = (1..).zip(hooks).map(|(corner, (arm, _))| corner + arm).collect();
    // Below the Durfee square, a row ends in the innermost leg that reaches it.
    for (index, (_, leg)) in hooks.iter().enumerate().rev() {
        rows.resize(rows.len().max(index + 1 + *leg as usize), index as u32 + 1);
    }
    rows
}
