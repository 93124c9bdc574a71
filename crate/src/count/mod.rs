//! The partition numbers p(n).

mod euler;

use dashu_int::UBig;

use crate::Result;
use crate::limits::count::PARTITION_TABLE;

/// p(0), p(1), …, p(`n`), by Euler's recurrence: about n^1.5 additions.
///
/// ```
/// let numbers = partition_explorer::count::partition_numbers(6)?;
/// assert_eq!(numbers, [1u8, 1, 2, 3, 5, 7, 11].map(Into::into));
/// # Ok::<(), partition_explorer::Error>(())
/// ```
pub fn partition_numbers(n: u32) -> Result<Vec<UBig>> {
    PARTITION_TABLE.check(n)?;
    Ok(euler::table(n, &mut |_| {}))
}

/// p(`n`), exactly. `progress` hears what share of the work is done.
pub fn partition_number(n: u32, progress: &mut dyn FnMut(f64)) -> Result<UBig> {
    PARTITION_TABLE.check(n)?;
    Ok(euler::table(n, progress).swap_remove(n as usize))
}
