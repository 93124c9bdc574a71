//! Sylvester: centre the odd rows, and read off hooks to the right and to the left in turn. Takes
//! odd parts to distinct parts, but not as Euler–Glaisher does.

use super::*;
use crate::bijection::hooks::{self, Hook};

pub(super) const MAP: Map = Map {
    id: "sylvester",
    example: (&[7, 5, 5, 3, 1], FORWARD),
    overview: (9, FORWARD),
    forward: Direction {
        kind: MemberKind::Partition,
        options: &[],
        apply: read_hooks,
        film: film_reading,
        family: |n, _| family::no_multiple(n, 2, FORWARD).map(one_group),
    },
    backward: Direction {
        kind: MemberKind::Partition,
        options: &[],
        apply: |input| MapMember::of(nest_hooks(&input.partition())?.parts(), FORWARD),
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

/// The hooks of the centred diagram, from the outside in.
fn hooks_of(odd: &Partition) -> Vec<Hook> {
    // The right half with the middle column is a diagram, whose diagonal hooks are the right
    // hooks. The left half is its mirror image, less the middle column.
    let half = Partition::from_parts(odd.parts().iter().map(|part| part.div_ceil(2)).collect());
    let (middle, right) = (odd.largest() as i32 / 2, half.frobenius());
    let mut hooks = Vec::new();
    for (row, &(across, down)) in (0..).zip(&right) {
        hooks.push(Hook { corner: (row, middle + row), across, down, leftward: false });
        if let Some(across) = across.checked_sub(1) {
            let down = right.get(row as usize + 1).map_or(0, |(_, next_leg)| next_leg + 1);
            hooks.push(Hook { corner: (row, middle - row - 1), across, down, leftward: true });
        }
    }
    hooks
}

fn read_hooks(input: &MapMember) -> Result<MapMember> {
    let odd = input.partition();
    domain::no_multiple(&odd, 2)?;
    MapMember::of(hooks_of(&odd).iter().map(Hook::length).collect::<Vec<_>>(), BACKWARD)
}

/// Write x = (leg + 1, arm, leg + 1, arm, …, 0) for the right hooks. Then hook t has x[t] + x[t+1]
/// cells, so the parts give x from the inside out.
fn nest_hooks(distinct: &Partition) -> Result<Partition> {
    domain::fewer_copies(distinct, 2)?;
    let mut x = vec![0; distinct.parts().len() + 1];
    for (t, part) in distinct.parts().iter().enumerate().rev() {
        x[t] = part - x[t + 1];
    }
    let right: Vec<_> = x.chunks_exact(2).map(|pair| (pair[1], pair[0] - 1)).collect();
    let halves = hooks::from_frobenius(&right);
    Partition::new(halves.iter().map(|half| 2 * half - 1).collect::<Vec<_>>())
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
    hooks::straighten(film, &hooks_of(&odd), odd.largest());
}

fn film_nesting(input: &MapMember, film: &mut Film) {
    let odd = nest_hooks(&input.partition()).unwrap_or_default();
    film.show_start();
    let shift = hooks::bend(film, &hooks_of(&odd));
    film.send(|(row, column)| (row, column - shift - indent(&odd, row)));
    film.show(SylvesterCaption::AlignLeft { parts: odd.parts().to_vec() });
}
