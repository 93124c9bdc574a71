//! Sylvester's map, hook by hook.

use super::*;
use crate::bijection::sylvester::centred_hooks;
use crate::page::bijection::hooks;

pub(super) const MAP: Map = Map {
    id: "sylvester",
    example: (&[7, 5, 5, 3, 1], FORWARD),
    overview: (9, FORWARD),
    least_n: 0,
    forward: Direction {
        kind: MemberKind::Partition,
        options: &[],
        apply: |input| Ok(MapMember::new(bijection::sylvester(&input.partition())?, BACKWARD)),
        film: film_reading,
        family: |n, _| family::no_multiple(n, 2, FORWARD).map(one_group),
    },
    backward: Direction {
        kind: MemberKind::Partition,
        options: &[],
        apply: |input| {
            Ok(MapMember::new(bijection::sylvester_inverse(&input.partition())?, FORWARD))
        },
        film: film_nesting,
        family: |n, _| family::fewer_copies(n, 2, BACKWARD).map(one_group),
    },
};

/// The steps of Sylvester's map, beside those of its hooks.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "step", rename_all = "camelCase")]
#[allow(missing_docs, reason = "each variant documents its fields")]
pub enum SylvesterCaption {
    /// The rows are centred.
    Centre { parts: Vec<u32> },
    /// The centred rows are pushed to the left.
    AlignLeft { parts: Vec<u32> },
}

/// How far a row moves to the right to be centred under the first.
fn indent(odd: &Partition, row: i32) -> i32 {
    (odd.largest() - odd.part(row as u32)) as i32 / 2
}

fn film_reading(input: &MapMember, film: &mut Film) {
    let odd = input.partition();
    film.show_start();
    film.send(|(row, column)| (row, column + indent(&odd, row)));
    film.show(SylvesterCaption::Centre { parts: input.parts.clone() });
    hooks::straighten(film, &centred_hooks(&odd), odd.largest());
}

fn film_nesting(input: &MapMember, film: &mut Film) {
    let odd = bijection::sylvester_inverse(&input.partition()).unwrap_or_default();
    film.show_start();
    let shift = hooks::bend(film, &centred_hooks(&odd));
    film.send(|(row, column)| (row, column - shift - indent(&odd, row)));
    film.show(SylvesterCaption::AlignLeft { parts: odd.parts().to_vec() });
}
