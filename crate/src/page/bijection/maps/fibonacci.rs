//! The Fibonacci injection, step by step.

use super::*;

pub(super) const MAP: Map = Map {
    id: "fibonacci",
    example: (&[7, 6, 5], FORWARD),
    overview: (8, FORWARD),
    least_n: 2,
    forward: Direction {
        kind: MemberKind::Partition,
        options: &[],
        apply: |input| Ok(MapMember::new(bijection::fibonacci(&input.partition())?, BACKWARD)),
        film: film_crumbling,
        family: |n, _| family::without_ones(n, FORWARD).map(one_group),
    },
    backward: Direction {
        kind: MemberKind::Partition,
        options: &[],
        apply: |input| {
            Ok(MapMember::new(bijection::fibonacci_inverse(&input.partition())?, FORWARD))
        },
        film: film_restoring,
        family: |n, _| family::all(n.checked_sub(2), BACKWARD).map(one_group),
    },
};

/// The steps of the Fibonacci injection, where `k` is the smallest part of a partition of `n`.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "step", rename_all = "camelCase")]
#[allow(missing_docs, reason = "each variant documents its fields")]
pub enum FibonacciCaption {
    /// The smallest part is marked, its last two cells apart.
    FindSmallest { k: u32 },
    /// Those two cells have left.
    DropTwo { n: u32, k: u32 },
    /// The rest of the row has become ones.
    Crumble { ones: u32 },
    /// The ones are marked.
    CountOnes { ones: u32 },
    /// They have become one row.
    JoinOnes { ones: u32 },
    /// Two cells have joined that row.
    AddTwo { n: u32, k: u32 },
}

fn film_crumbling(input: &MapMember, film: &mut Film) {
    let (n, last) = (input.partition().size(), input.parts.len() as i32 - 1);
    let k = input.parts[last as usize];
    let leaves = |(row, column): Place| row == last && column as u32 >= k - 2;
    film.show_start();
    film.mark(|(row, _)| row == last, Mark::First);
    film.mark(leaves, Mark::Second);
    film.show(FibonacciCaption::FindSmallest { k });
    film.remove(leaves);
    film.show(FibonacciCaption::DropTwo { n, k });
    film.send(|(row, column)| if row == last { (row + column, 0) } else { (row, column) });
    film.show(FibonacciCaption::Crumble { ones: k - 2 });
}

fn film_restoring(input: &MapMember, film: &mut Film) {
    let last = input.parts.partition_point(|&part| part > 1) as i32;
    let ones = input.parts.len() as u32 - last as u32;
    film.show_start();
    film.mark(|(row, _)| row >= last, Mark::First);
    film.show(FibonacciCaption::CountOnes { ones });
    if ones > 1 {
        film.send(|(row, column)| if row >= last { (last, row - last) } else { (row, column) });
        film.show(FibonacciCaption::JoinOnes { ones });
    }
    film.add([(last, ones as i32), (last, ones as i32 + 1)], Mark::Second);
    film.show(FibonacciCaption::AddTwo { n: input.partition().size() + 2, k: ones + 2 });
}
