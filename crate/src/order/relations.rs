//! Two partitions in three orders.

use std::cmp::Ordering::{Greater, Less};

use serde::Serialize;

use crate::Partition;

/// How one partition stands to another in one order, with the rows (from 0) that decide it.
/// If neither row exists they are equal, and if both do they cannot be compared.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct OrderRelation {
    /// The first row at which the first partition is ahead.
    pub ahead: Option<u32>,
    /// The first row at which it is behind.
    pub behind: Option<u32>,
}

/// How one partition stands to another in each order.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(rename = "OrderRelations"))]
pub struct Relations {
    /// Row against row: whether one diagram fits in the other.
    pub containment: OrderRelation,
    /// Partial sum against partial sum. It is defined for equal sums only.
    pub dominance: Option<OrderRelation>,
    /// The smaller sum first, which is told as row 0; then by the first row that differs.
    pub lexicographic: OrderRelation,
    /// For each row of the longer one, the two partial sums.
    pub sums: Vec<(u32, u32)>,
}

/// Compares two partitions by containment, dominance and lexicographic order.
///
/// ```
/// let found = partition_explorer::order::relations(&"4+1+1".parse()?, &"3+3".parse()?);
/// let dominance = found.dominance.unwrap();
/// assert_eq!((dominance.ahead, dominance.behind), (Some(0), Some(1)));
/// # Ok::<(), partition_explorer::Error>(())
/// ```
pub fn relations(one: &Partition, other: &Partition) -> Relations {
    let rows = 0..one.length().max(other.length());
    let parts: Vec<_> = rows.map(|row| (one.part(row), other.part(row))).collect();
    let add = |sums: &mut (u32, u32), &(left, right): &(u32, u32)| {
        *sums = (sums.0 + left, sums.1 + right);
        Some(*sums)
    };
    let sums: Vec<_> = parts.iter().scan((0, 0), add).collect();
    let dominance = (one.size() == other.size()).then(|| compare(&sums));
    let agreeing = parts.iter().take_while(|(left, right)| left == right).count();
    let lexicographic = match dominance {
        Some(_) => compare(&parts[..parts.len().min(agreeing + 1)]),
        None => compare(&[(one.size(), other.size())]),
    };
    Relations { containment: compare(&parts), dominance, lexicographic, sums }
}

fn compare(pairs: &[(u32, u32)]) -> OrderRelation {
    let first = |order| pairs.iter().position(|(left, right)| left.cmp(right) == order);
    let [ahead, behind] = [Greater, Less].map(|order| first(order).map(|row| row as u32));
    OrderRelation { ahead, behind }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::partitions_up_to;

    #[test]
    fn the_orders_obey_their_definitions_and_laws() {
        let all: Vec<_> = partitions_up_to(7).collect();
        for (place, one) in all.iter().enumerate() {
            for (other_place, other) in all.iter().enumerate() {
                let found = relations(one, other);
                let fits = one.cells().all(|cell| other.cells().any(|each| each == cell));
                assert_eq!(found.containment.ahead.is_none(), fits);
                assert_eq!(found.lexicographic.ahead.is_some(), place > other_place);
                assert_eq!(found.lexicographic.behind.is_some(), place < other_place);
                // Conjugation reverses dominance, and the lexicographic order extends it.
                let reversed = relations(&other.conjugate(), &one.conjugate());
                let is_below = |found: &Relations| found.dominance.map(|it| it.ahead.is_none());
                assert_eq!(is_below(&found), is_below(&reversed));
                assert!(is_below(&found) != Some(true) || place <= other_place);
            }
        }
    }
}
