//! Unfolding a self-conjugate diagram, hook by hook.

use super::*;
use crate::bijection::hooks::Hook;
use crate::page::bijection::hooks;

pub(super) const MAP: Map = Map {
    id: "unfold-hooks",
    example: (&[5, 4, 3, 2, 1], FORWARD),
    overview: (20, FORWARD),
    least_n: 0,
    forward: Direction {
        kind: MemberKind::Partition,
        options: &[],
        apply: |input| Ok(MapMember::new(bijection::unfold_hooks(&input.partition())?, BACKWARD)),
        film: film_unfolding,
        family: |n, _| family::self_conjugate(n, FORWARD).map(one_group),
    },
    backward: Direction {
        kind: MemberKind::Partition,
        options: &[],
        apply: |input| {
            Ok(MapMember::new(bijection::unfold_hooks_inverse(&input.partition())?, FORWARD))
        },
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

fn film_unfolding(input: &MapMember, film: &mut Film) {
    let partition = input.partition();
    film.show_start();
    hooks::straighten(film, &hooks_of(&partition), partition.largest());
}

fn film_folding(input: &MapMember, film: &mut Film) {
    film.show_start();
    let shift = hooks::bend(film, &nested(input.parts.iter().map(|part| part / 2)));
    film.send(|(row, column)| (row, column - shift));
    let folded = bijection::unfold_hooks_inverse(&input.partition()).unwrap_or_default();
    film.show(HookCaption::Gather { parts: folded.into() });
}
