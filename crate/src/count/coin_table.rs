//! The coin table: the ways to pay each amount, as one kind of coin after another is allowed.

use std::ops::AddAssign;

use dashu_int::UBig;

/// A way to pay j either uses no coin of the new kind, or is one such coin and a way to pay the rest.
pub(crate) fn allow<T: for<'a> AddAssign<&'a T>>(coin: usize, ways: &mut [T]) {
    for amount in coin..ways.len() {
        let (smaller, rest) = ways.split_at_mut(amount);
        rest[0] += &smaller[amount - coin];
    }
}

/// p(0), …, p(`n`).
pub(super) fn table(n: u32, progress: &mut dyn FnMut(f64)) -> Vec<UBig> {
    let mut ways = vec![UBig::ZERO; n as usize + 1];
    ways[0] = UBig::ONE;
    for coin in 1..=n {
        allow(coin as usize, &mut ways);
        if coin % 64 == 0 {
            progress(1.0 - (1.0 - f64::from(coin) / f64::from(n)).powi(2));
        }
    }
    ways
}
