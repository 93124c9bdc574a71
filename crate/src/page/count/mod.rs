//! The partition numbers on show: each method step by step, the triangle P(n,k) that refines them,
//! how fast they grow, and their remainders.

mod coin_table;
mod congruence;
mod growth;
mod rademacher;
mod recurrence;
#[cfg(test)]
mod tests;
mod triangle;

pub use coin_table::coin_table_steps;
pub use congruence::{RankClass, RankClasses, ResidueGrid, rank_classes, residue_grid};
pub use growth::{GrowthPoint, estimate_error, growth};
pub use rademacher::{RademacherStep, RademacherSteps, rademacher_steps};
pub use recurrence::{RecurrenceStep, RecurrenceTerm, divisor_sum_steps, euler_steps};
pub use triangle::{Triangle, TriangleBranch, TriangleCell, TriangleRow, TriangleSplit};
