//! The remainders of p(n), and Dyson's rank, which explains two of Ramanujan's congruences.

use std::num::NonZeroU32;

use dashu_base::UnsignedAbs;
use dashu_int::{IBig, UBig};
use serde::Serialize;

use super::Triangle;
use crate::count::partition_numbers;
use crate::limits::count::{RESIDUE_CELLS, RESIDUE_MODULUS};
use crate::{Partition, Result};

/// The classes list their partitions up to this n, which has 30.
const LISTED_UP_TO: u32 = 9;

/// The remainders of p(0), p(1), …, written in rows.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct ResidueGrid {
    /// The rows.
    pub rows: Vec<Vec<u32>>,
    /// The columns that hold nothing but 0, counted from 0.
    pub zero_columns: Vec<u32>,
}

/// The partitions of n, sorted by Dyson rank (largest part less length) modulo some number.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct RankClasses {
    /// p(n).
    #[serde(with = "crate::big")]
    pub count: UBig,
    /// One class for each remainder.
    pub classes: Vec<RankClass>,
    /// Whether all classes have the same size.
    pub even: bool,
}

/// The partitions whose rank leaves one remainder.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct RankClass {
    /// How many there are.
    #[serde(with = "crate::big")]
    pub count: UBig,
    /// All of them for n ≤ 9, and none beyond.
    pub partitions: Vec<Partition>,
}

/// p(n) modulo `modulus`, in `rows` rows of `columns`.
pub fn residue_grid(
    modulus: NonZeroU32,
    columns: NonZeroU32,
    rows: NonZeroU32,
) -> Result<ResidueGrid> {
    let (modulus, columns) = (modulus.get(), columns.get());
    RESIDUE_MODULUS.check(modulus)?;
    let cells = columns.saturating_mul(rows.get());
    RESIDUE_CELLS.check(cells)?;
    let rows: Vec<Vec<u32>> = partition_numbers(cells - 1)?
        .chunks(columns as usize)
        .map(|row| row.iter().map(|count| count % modulus).collect())
        .collect();
    let all_zero = |&column: &u32| rows.iter().all(|row| row[column as usize] == 0);
    Ok(ResidueGrid { zero_columns: (0..columns).filter(all_zero).collect(), rows })
}

/// Sorts the partitions of `n` by Dyson rank modulo `modulus`, without listing them. For n ≥ 1,
/// those of rank at least r ≥ 0 number Σ (−1)^(j−1)·p(n − j(3j − 1)/2 − rj) over j ≥ 1, and
/// conjugation changes the sign of the rank.
pub fn rank_classes(n: u32, modulus: NonZeroU32) -> Result<RankClasses> {
    RESIDUE_MODULUS.check(modulus.get())?;
    RESIDUE_CELLS.check(n)?;
    let mut numbers = partition_numbers(n)?;
    let at_least = |rank: u32| -> IBig {
        let term = |j: u32| {
            let count = numbers[n.checked_sub(j * (3 * j - 1) / 2 + rank * j)? as usize].as_ibig();
            Some(if j % 2 == 1 { count.clone() } else { -count })
        };
        (1..).map_while(term).sum()
    };
    let class = |rank: i64| rank.rem_euclid(modulus.get().into()) as usize;
    let mut classes = vec![RankClass::default(); modulus.get() as usize];
    classes[0].count = u8::from(n == 0).into();
    for rank in 0..n {
        let count = (at_least(rank) - at_least(rank + 1)).unsigned_abs();
        if rank > 0 {
            classes[class(-i64::from(rank))].count += &count;
        }
        classes[class(rank.into())].count += count;
    }
    if n <= LISTED_UP_TO {
        let triangle = Triangle::new(n)?;
        for length in 0..=n {
            for index in 0..triangle.count(n, length) {
                let partition = triangle.partition(n, length, index);
                let rank = i64::from(partition.largest()) - i64::from(length);
                classes[class(rank)].partitions.push(partition);
            }
        }
    }
    let even = classes.iter().all(|class| class.count == classes[0].count);
    Ok(RankClasses { count: numbers.swap_remove(n as usize), classes, even })
}
