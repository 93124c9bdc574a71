//! Hooks unfolded: each diagonal hook of a self-conjugate diagram straightens into an odd part,
//! and no two are equal.

use super::*;
use crate::bijection::hooks::{self, Hook};

pub(super) const MAP: Map = Map {
    id: "unfold-hooks",
    example: (&[5, 4, 3, 2, 1], FORWARD),
    overview: (20, FORWARD),
    forward: Direction {
        kind: MemberKind::Partition,
        options: &[],
        apply: unfold,
        film: film_unfolding,
        family: |n, _| family::self_conjugate(n, FORWARD).map(one_group),
    },
    backward: Direction {
        kind: MemberKind::Partition,
        options: &[],
        apply: fold,
        film: film_folding,
        family: |n, _| family::distinct_odd(n, BACKWARD).map(one_group),
    },
};

/// Nested hooks, each as long across as down.
fn nested(arms: impl Iterator<Item = u32>) -> Vec<Hook> {
    let hook = |(i, arm)| Hook { corner: (i, i), across: arm, down: arm, leftward: false };
    (0..).zip(arms).map(hook).collect()
}

fn hooks_of(partition: &Partition) -> Vec<Hook> {
    nested(partition.frobenius().into_iter().map(|(arm, _)| arm))
}

fn unfold(input: &MapMember) -> Result<MapMember> {
    let partition = input.partition();
    let conjugate = partition.conjugate();
    if let Some(i) = (0..partition.length()).find(|&i| partition.part(i) != conjugate.part(i)) {
        let (row, column) = (partition.part(i), conjugate.part(i));
        return Err(BijectionError::NotSelfConjugate { line: i + 1, row, column }.into());
    }
    MapMember::of(hooks_of(&partition).iter().map(Hook::length).collect::<Vec<_>>(), BACKWARD)
}

fn folded(parts: &[u32]) -> Vec<u32> {
    hooks::from_frobenius(&parts.iter().map(|part| (part / 2, part / 2)).collect::<Vec<_>>())
}

fn fold(input: &MapMember) -> Result<MapMember> {
    let partition = input.partition();
    domain::no_multiple(&partition, 2)?;
    domain::fewer_copies(&partition, 2)?;
    MapMember::of(folded(&input.parts), FORWARD)
}

fn film_unfolding(input: &MapMember, film: &mut Film) {
    let partition = input.partition();
    film.show_start();
    hooks::straighten(film, &hooks_of(&partition), partition.largest());
}

fn film_folding(input: &MapMember, film: &mut Film) {
    film.show_start();
    let shift = hooks::bend(film, &nested(input.parts.iter().map(|part| part / 2)));
    film.send(|(row, column)| (row, column - shift));
    film.show(HookCaption::Gather { parts: folded(&input.parts) });
}
