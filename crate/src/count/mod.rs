//! The partition numbers p(n), and four ways to work them out.

pub(crate) mod coin_table;
pub(crate) mod divisor_sums;
pub(crate) mod euler;
pub(crate) mod rademacher;
#[cfg(test)]
mod tests;

use dashu_int::UBig;
use serde::{Deserialize, Serialize};

use crate::Result;
use crate::limits::Limit;
use crate::limits::count::{PARTITION_NUMBER, PARTITION_TABLE, QUADRATIC_METHOD};

released_from_page!(count {
    GrowthPoint,
    RademacherStep,
    RademacherSteps,
    RankClass,
    RankClasses,
    RecurrenceStep,
    RecurrenceTerm,
    ResidueGrid,
    Triangle,
    TriangleBranch,
    TriangleCell,
    TriangleRow,
    TriangleSplit,
    coin_table_steps,
    divisor_sum_steps,
    estimate_error,
    euler_steps,
    growth,
    rademacher_steps,
    rank_classes,
    residue_grid,
});

/// From here on, Rademacher's series is faster than Euler's recurrence.
const RADEMACHER_THRESHOLD: u32 = 300;

/// A way to work out p(n). All four give the same number.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum CountingMethod {
    /// Allows one part size after another: n²/2 additions.
    Coins,
    /// Euler's pentagonal recurrence: about n^1.5 additions.
    Euler,
    /// n·p(n) = Σ σ(j)·p(n − j): n²/2 multiplications.
    Divisors,
    /// Rademacher's series: about √n terms, most of them short.
    Rademacher,
}

impl CountingMethod {
    /// The largest n that the method accepts.
    pub fn limit(self) -> Limit {
        match self {
            Self::Coins | Self::Divisors => QUADRATIC_METHOD,
            Self::Euler => PARTITION_TABLE,
            Self::Rademacher => PARTITION_NUMBER,
        }
    }

    /// p(`n`) by this method. `progress` hears what share of the work is done.
    ///
    /// # Errors
    ///
    /// If `n` is past the [`limit`](Self::limit) of the method.
    pub fn count(self, n: u32, progress: &mut dyn FnMut(f64)) -> Result<UBig> {
        self.limit().check(n)?;
        let mut table = match self {
            Self::Coins => coin_table::table(n, progress),
            Self::Euler => euler::table(n, progress),
            Self::Divisors => divisor_sums::table(n, progress),
            Self::Rademacher => return Ok(rademacher::partition_number(n, progress)),
        };
        Ok(table.swap_remove(n as usize))
    }
}

/// p(`n`), the number of partitions of `n`, exactly. It has about 1.1·√n digits, and takes little
/// more time than a few hundred products of that length.
///
/// ```
/// assert_eq!(partition_explorer::count::partitions(100)?, 190_569_292u32.into());
/// # Ok::<(), partition_explorer::Error>(())
/// ```
///
/// # Errors
///
/// If `n` is past [`PARTITION_NUMBER`].
pub fn partitions(n: u32) -> Result<UBig> {
    partition_number(n, &mut |_| {})
}

/// As [`partitions`]. `progress` hears what share of the work is done.
///
/// ```
/// let count = partition_explorer::count::partition_number(1_000, &mut |_| {})?;
/// assert_eq!(count.to_string(), "24061467864032622473692149727991");
/// # Ok::<(), partition_explorer::Error>(())
/// ```
///
/// # Errors
///
/// As [`partitions`].
pub fn partition_number(n: u32, progress: &mut dyn FnMut(f64)) -> Result<UBig> {
    let small = n < RADEMACHER_THRESHOLD;
    if small { CountingMethod::Euler } else { CountingMethod::Rademacher }.count(n, progress)
}

/// p(0), p(1), …, p(`n`), by Euler's recurrence.
///
/// ```
/// let numbers = partition_explorer::count::partition_numbers(6)?;
/// assert_eq!(numbers, [1u8, 1, 2, 3, 5, 7, 11].map(Into::into));
/// # Ok::<(), partition_explorer::Error>(())
/// ```
///
/// # Errors
///
/// If `n` is past [`PARTITION_TABLE`].
pub fn partition_numbers(n: u32) -> Result<Vec<UBig>> {
    PARTITION_TABLE.check(n)?;
    Ok(euler::table(n, &mut |_| {}))
}
