//! Adding a 1, step by step.

use super::*;

pub(super) const MAP: Map = Map {
    id: "add-one",
    example: (&[4, 3, 2], FORWARD),
    overview: (6, FORWARD),
    least_n: 1,
    forward: Direction {
        kind: MemberKind::Partition,
        options: &[],
        apply: |input| Ok(MapMember::new(bijection::add_one(&input.partition())?, BACKWARD)),
        film: film_adding,
        family: |n, _| family::all(n.checked_sub(1), FORWARD).map(one_group),
    },
    backward: Direction {
        kind: MemberKind::Partition,
        options: &[],
        apply: |input| Ok(MapMember::new(bijection::add_one_inverse(&input.partition())?, FORWARD)),
        film: film_taking_away,
        family: |n, _| family::all(Some(n), BACKWARD).map(one_group),
    },
};

/// The steps of adding a 1, between a partition of `n` − 1 and one of `n`.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "step", rename_all = "camelCase")]
#[allow(missing_docs, reason = "each variant documents its fields")]
pub enum AddOneCaption {
    /// A 1 has joined the parts.
    AddOne { n: u32 },
    /// The last 1 is marked.
    FindOne,
    /// It has left.
    RemoveOne { n: u32 },
}

fn film_adding(input: &MapMember, film: &mut Film) {
    film.show_start();
    film.add([(input.parts.len() as i32, 0)], Mark::First);
    film.show(AddOneCaption::AddOne { n: input.partition().size() + 1 });
}

fn film_taking_away(input: &MapMember, film: &mut Film) {
    let last_row = |(row, _): Place| row as usize + 1 == input.parts.len();
    film.show_start();
    film.mark(last_row, Mark::First);
    film.show(AddOneCaption::FindOne);
    film.remove(last_row);
    film.show(AddOneCaption::RemoveOne { n: input.partition().size() });
}
