//! The shape of a random permutation under row insertion.
//!
//! Robinson and Schensted pair the n! permutations with pairs of tableaux of one shape, so a shape
//! with f tableaux has the probability f²/n!. A draw takes about n^1.5 steps.

use dashu_int::UBig;
use dashu_ratio::RBig;

use super::algorithm::{Algorithm, Cost};
use super::outcome::Outcome;
use super::trace::{Observer, TraceAction};
use super::{Random, Spec};
use crate::limits::sample::PLANCHEREL;
use crate::{Partition, Result};

pub(super) struct Plancherel {
    n: u32,
    /// The values that have not been inserted.
    unused: Vec<u32>,
    /// Emptied rows stay, to save allocating them again.
    tableau: Vec<Vec<u32>>,
}

impl Plancherel {
    /// Puts `value` in the first row. It bumps the next larger value into the row below, and so on.
    /// Returns the row that grows.
    fn insert(&mut self, mut value: u32) -> u32 {
        let mut column = self.tableau.first().map_or(0, |top| top.partition_point(|&v| v < value));
        for (index, row) in (0..).zip(&mut self.tableau) {
            // Columns increase downwards, so a bumped value never moves to the right.
            column = column.min(row.len());
            while column > 0 && row[column - 1] > value {
                column -= 1;
            }
            match row.get_mut(column) {
                Some(larger) => value = std::mem::replace(larger, value),
                None => {
                    row.push(value);
                    return index;
                }
            }
        }
        self.tableau.push(vec![value]);
        self.tableau.len() as u32 - 1
    }

    fn rows(&self) -> impl Iterator<Item = &Vec<u32>> {
        self.tableau.iter().take_while(|row| !row.is_empty())
    }

    fn shape(&self) -> impl Iterator<Item = u32> {
        self.rows().map(|row| row.len() as u32)
    }
}

impl Algorithm for Plancherel {
    fn new(spec: &Spec, _: &mut dyn FnMut(f64)) -> Result<Self> {
        Ok(Self { n: spec.plain_n(PLANCHEREL)?, unused: Vec::new(), tableau: Vec::new() })
    }

    fn attempt(
        &mut self,
        random: &mut Random,
        parts: &mut impl Outcome,
        observer: &mut impl Observer,
    ) -> bool {
        self.tableau.iter_mut().for_each(Vec::clear);
        self.unused.extend(1..=self.n);
        for left in (1..=self.n).rev() {
            let value = self.unused.swap_remove(random.below_u32(left) as usize);
            let row = self.insert(value);
            observer.see(|| {
                let action =
                    TraceAction::Insert { value, row, tableau: self.rows().cloned().collect() };
                let options = self.unused.iter().copied().chain([value]);
                action.giving(&self.shape().collect::<Vec<_>>()).evenly_among(options, value)
            });
        }
        self.shape().for_each(|part| parts.push(part));
        true
    }

    fn cost(&self) -> Cost {
        let n = f64::from(self.n);
        Cost { steps: n * (3.0 + n.sqrt() / 2.0) + 2.0, parts: 2.0 * n.sqrt() }
    }

    fn law(&self, outcomes: &[Vec<u32>]) -> Result<Vec<RBig>> {
        let permutations: UBig = (1..=self.n).map(UBig::from).product();
        let probability = |parts: &Vec<u32>| {
            let tableaux = Partition::from_parts(parts.clone()).path_count()?;
            Ok(RBig::from(tableaux.sqr()) / &permutations)
        };
        outcomes.iter().map(probability).collect()
    }
}
