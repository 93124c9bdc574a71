//! Conjugation, step by step: the diagram turns about its diagonal.

use super::*;

pub(super) const MAP: Map = Map {
    id: "conjugate",
    example: (&[7, 4, 3], FORWARD),
    overview: (9, BijectionOptions { k: Some(3), ..FORWARD }),
    least_n: 0,
    forward: Direction {
        kind: MemberKind::Partition,
        options: &[],
        apply: turn,
        film,
        family: |n, options| family::with_length(n, family::k(options)?, FORWARD).map(one_group),
    },
    backward: Direction {
        kind: MemberKind::Partition,
        options: &[],
        apply: turn,
        film,
        family: |n, options| family::with_largest(n, family::k(options)?, BACKWARD).map(one_group),
    },
};

/// The steps of conjugation.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "step", rename_all = "camelCase")]
#[allow(missing_docs, reason = "each variant documents its fields")]
pub enum ConjugateCaption {
    /// The first row (`largest` cells) and the first column (`length` cells) are marked.
    MarkEdges { largest: u32, length: u32 },
    /// The diagram has turned, and now has this largest part and length.
    Turn { largest: u32, length: u32 },
}

fn turn(input: &MapMember) -> Result<MapMember> {
    let back = if input.options.inverse { FORWARD } else { BACKWARD };
    Ok(MapMember::new(input.partition().conjugate(), back))
}

fn film(input: &MapMember, film: &mut Film) {
    let (largest, length) = (input.partition().largest(), input.partition().length());
    film.show_start();
    film.mark(|(_, column)| column == 0, Mark::Second);
    film.mark(|(row, _)| row == 0, Mark::First);
    film.show(ConjugateCaption::MarkEdges { largest, length });
    film.send(|(row, column)| (column, row));
    film.show(ConjugateCaption::Turn { largest: length, length: largest });
}
