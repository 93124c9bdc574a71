//! P(n,k) = P(n−1,k−1) + P(n−k,k), read by largest part, step by step.

use super::*;

pub(super) const MAP: Map = Map {
    id: "triangle-largest",
    example: (&[4, 4, 3, 1], FORWARD),
    overview: (12, BijectionOptions { k: Some(4), ..FORWARD }),
    least_n: 1,
    forward: Direction {
        kind: MemberKind::Partition,
        options: &[],
        apply: shrink,
        film: film_shrinking,
        family: |n, options| family::with_largest(n, family::k(options)?, FORWARD).map(one_group),
    },
    backward: Direction {
        kind: MemberKind::Partition,
        options: &["k"],
        apply: grow,
        film: film_growing,
        family: |n, options| family::triangle_parents(n, family::k(options)?, family::with_largest),
    },
};

/// The steps of the recurrence by largest part, for a partition of `n` with largest part `k`.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "step", rename_all = "camelCase")]
#[allow(missing_docs, reason = "each variant documents its fields")]
pub enum TriangleLargestCaption {
    /// k occurs once, and its last cell is marked.
    LargestOnce { k: u32 },
    /// That cell has left.
    ShortenLargest { n: u32, k: u32 },
    /// k occurs `copies` times, and the first row is marked.
    LargestAgain { k: u32, copies: u32 },
    /// That row has left.
    DropLargest { n: u32, k: u32 },
    /// The largest part was only k − 1, so a cell has joined it.
    LengthenLargest { n: u32, k: u32 },
    /// The largest part is k already, so the rows move down.
    RoomForRow { k: u32 },
    /// A first row has joined them.
    AddLargest { n: u32, k: u32 },
}

fn shrink(input: &MapMember) -> Result<MapMember> {
    let partition = input.partition();
    let back = BijectionOptions { k: Some(partition.largest()), ..BACKWARD };
    Ok(MapMember::new(bijection::triangle_largest(&partition)?, back))
}

fn grow(input: &MapMember) -> Result<MapMember> {
    let k = family::k(input.options)?;
    Ok(MapMember::new(bijection::triangle_largest_inverse(&input.partition(), k)?, FORWARD))
}

fn film_shrinking(input: &MapMember, film: &mut Film) {
    let partition = input.partition();
    let (n, (k, copies)) =
        (partition.size(), partition.multiplicities().next().unwrap_or_default());
    film.show_start();
    if copies == 1 {
        let last_cell = |place| place == (0, k as i32 - 1);
        film.mark(last_cell, Mark::First);
        film.show(TriangleLargestCaption::LargestOnce { k });
        film.remove(last_cell);
        film.show(TriangleLargestCaption::ShortenLargest { n, k });
    } else {
        film.mark(|(row, _)| row == 0, Mark::Second);
        film.show(TriangleLargestCaption::LargestAgain { k, copies });
        film.remove(|(row, _)| row == 0);
        film.send(|(row, column)| (row - 1, column));
        film.show(TriangleLargestCaption::DropLargest { n, k });
    }
}

fn film_growing(input: &MapMember, film: &mut Film) {
    let (size, largest) = (input.partition().size(), input.partition().largest());
    film.show_start();
    if input.options.k == Some(largest) {
        film.send(|(row, column)| (row + 1, column));
        film.show(TriangleLargestCaption::RoomForRow { k: largest });
        film.add(places(&[largest]), Mark::Second);
        film.show(TriangleLargestCaption::AddLargest { n: size + largest, k: largest });
    } else {
        film.add([(0, largest as i32)], Mark::First);
        film.show(TriangleLargestCaption::LengthenLargest { n: size + 1, k: largest + 1 });
    }
}
