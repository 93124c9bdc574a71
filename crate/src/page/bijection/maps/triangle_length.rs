//! P(n,k) = P(n−1,k−1) + P(n−k,k), read by length, step by step.

use super::*;

pub(super) const MAP: Map = Map {
    id: "triangle-length",
    example: (&[5, 3, 2, 2], FORWARD),
    overview: (12, BijectionOptions { k: Some(4), ..FORWARD }),
    least_n: 1,
    forward: Direction {
        kind: MemberKind::Partition,
        options: &[],
        apply: shrink,
        film: film_shrinking,
        family: |n, options| family::with_length(n, family::k(options)?, FORWARD).map(one_group),
    },
    backward: Direction {
        kind: MemberKind::Partition,
        options: &["k"],
        apply: grow,
        film: film_growing,
        family: |n, options| family::triangle_parents(n, family::k(options)?, family::with_length),
    },
};

/// The steps of the recurrence by length, for a partition of `n` into `k` parts.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "step", rename_all = "camelCase")]
#[allow(missing_docs, reason = "each variant documents its fields")]
pub enum TriangleLengthCaption {
    /// The last part is 1, and is marked.
    EndsInOne { k: u32 },
    /// It has left.
    DropLastOne { n: u32, k: u32 },
    /// The last part is `smallest`, above 1, so the first column is marked.
    EndsAboveOne { k: u32, smallest: u32 },
    /// It has left.
    DropColumn { n: u32, k: u32 },
    /// There were only k − 1 parts, so a 1 has joined them.
    AppendOne { n: u32, k: u32 },
    /// There are k parts already, so they move over.
    RoomForColumn { k: u32 },
    /// A first column has joined them.
    AddColumn { n: u32, k: u32 },
}

fn shrink(input: &MapMember) -> Result<MapMember> {
    let partition = input.partition();
    let back = BijectionOptions { k: Some(partition.length()), ..BACKWARD };
    Ok(MapMember::new(bijection::triangle_length(&partition)?, back))
}

fn grow(input: &MapMember) -> Result<MapMember> {
    let k = family::k(input.options)?;
    Ok(MapMember::new(bijection::triangle_length_inverse(&input.partition(), k)?, FORWARD))
}

fn film_shrinking(input: &MapMember, film: &mut Film) {
    let partition = input.partition();
    let (n, k) = (partition.size(), partition.length());
    let smallest = partition.part(k - 1);
    film.show_start();
    if smallest == 1 {
        let last_row = |(row, _): Place| row as u32 == k - 1;
        film.mark(last_row, Mark::First);
        film.show(TriangleLengthCaption::EndsInOne { k });
        film.remove(last_row);
        film.show(TriangleLengthCaption::DropLastOne { n, k });
    } else {
        film.mark(|(_, column)| column == 0, Mark::Second);
        film.show(TriangleLengthCaption::EndsAboveOne { k, smallest });
        film.remove(|(_, column)| column == 0);
        film.send(|(row, column)| (row, column - 1));
        film.show(TriangleLengthCaption::DropColumn { n, k });
    }
}

fn film_growing(input: &MapMember, film: &mut Film) {
    let (size, length) = (input.partition().size(), input.partition().length());
    film.show_start();
    if input.options.k == Some(length) {
        film.send(|(row, column)| (row, column + 1));
        film.show(TriangleLengthCaption::RoomForColumn { k: length });
        film.add((0..length as i32).map(|row| (row, 0)), Mark::Second);
        film.show(TriangleLengthCaption::AddColumn { n: size + length, k: length });
    } else {
        film.add([(length as i32, 0)], Mark::First);
        film.show(TriangleLengthCaption::AppendOne { n: size + 1, k: length + 1 });
    }
}
