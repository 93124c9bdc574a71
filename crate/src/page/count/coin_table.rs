//! The coin table, row by row.

use crate::Result;
use crate::count::coin_table::allow;
use crate::limits::count::COUNTING_STEPS;

/// The table for the amounts 0..=`n`: first as it starts, then after each of the coins 1..=`n`.
/// With `misprinted` it starts as all ones, a common slip that counts the coin 1 twice.
pub fn coin_table_steps(n: u32, misprinted: bool) -> Result<Vec<Vec<u64>>> {
    COUNTING_STEPS.check(n)?;
    let mut ways = vec![u64::from(misprinted); n as usize + 1];
    ways[0] = 1;
    let mut rows = vec![ways.clone()];
    for coin in 1..=n as usize {
        allow(coin, &mut ways);
        rows.push(ways.clone());
    }
    Ok(rows)
}
