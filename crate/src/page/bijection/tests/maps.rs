//! Each map takes its family, found here by filtering all partitions, onto its target.

use std::collections::HashSet;

use super::*;
use crate::Partition;
use crate::testing::partitions_of;

const FORWARD: BijectionOptions = BijectionOptions::FORWARD;
const BACKWARD: BijectionOptions = BijectionOptions::BACKWARD;

fn members(
    n: Option<u32>,
    options: BijectionOptions,
    keep: impl Fn(&Partition) -> bool,
) -> Vec<MapMember> {
    let kept = n.into_iter().flat_map(partitions_of).filter(keep);
    kept.map(|partition| MapMember { parts: partition.parts().to_vec(), options }).collect()
}

fn set(members: &[MapMember]) -> HashSet<&MapMember> {
    members.iter().collect()
}

/// Checks the map on all of `left`, and its pairing. Returns the members of `right` it misses.
fn check(
    id: &str,
    (n, options): (u32, BijectionOptions),
    left: Vec<MapMember>,
    right: Vec<MapMember>,
) -> Vec<MapMember> {
    let mut unreached = set(&right);
    for input in &left {
        let there = apply(id, &input.parts, input.options).unwrap();
        let image = MapMember { parts: there.image, options: there.undo };
        assert!(unreached.remove(&image), "{id}: {input:?} leaves the target or collides");
        let back = apply(id, &image.parts, image.options).unwrap();
        assert_eq!((&back.image, back.undo), (&input.parts, input.options), "{id}");

        let (there, back) = (there.steps.unwrap(), back.steps.unwrap());
        assert_cells_behave(&there);
        assert_cells_behave(&back);
        assert_eq!(occupied(&there[0]), diagram(&input.parts), "{id}");
        assert_eq!(occupied(back.last().unwrap()), diagram(&input.parts), "{id}");
        assert_eq!(occupied(there.last().unwrap()), occupied(&back[0]), "{id}: {input:?}");
        if !["plus-or-comma", "n-fold"].contains(&id) {
            assert_eq!(occupied(&back[0]), diagram(&image.parts), "{id}");
        }
    }
    for missed in &unreached {
        assert!(apply(id, &missed.parts, missed.options).is_err(), "{id}: {missed:?}");
    }

    let pairing = pairing(id, n, options).unwrap();
    let listed = (pairing.left.concat(), pairing.right.concat());
    assert_eq!((listed.0.len(), listed.1.len()), (left.len(), right.len()), "{id} at {n}");
    assert_eq!((set(&listed.0), set(&listed.1)), (set(&left), set(&right)), "{id} at {n}");
    let partners: HashSet<_> = pairing.partners.iter().map(|&i| &listed.1[i as usize]).collect();
    assert_eq!(partners, &set(&right) - &unreached);
    unreached.into_iter().cloned().collect()
}

/// As `check`, for a bijection between the partitions of n that pass two tests. Every other
/// partition must be refused, with cells to show why.
fn check_bijection(
    id: &str,
    d: Option<u32>,
    is_left: impl Fn(&Partition) -> bool,
    is_right: impl Fn(&Partition) -> bool,
) {
    let [forward, backward] = [FORWARD, BACKWARD].map(|options| BijectionOptions { d, ..options });
    for n in 0..=LARGEST {
        let sides = (members(Some(n), forward, &is_left), members(Some(n), backward, &is_right));
        assert_eq!(check(id, (n, forward), sides.0, sides.1), []);
        let outside = [
            members(Some(n), forward, |partition| !is_left(partition)),
            members(Some(n), backward, |partition| !is_right(partition)),
        ];
        for MapMember { parts, options } in outside.concat() {
            let Err(crate::Error::Bijection(problem)) = apply(id, &parts, options) else {
                panic!("{id} accepts {parts:?}");
            };
            let picture = problem.picture(&parts).unwrap();
            assert!(picture[0].cells.iter().any(|cell| cell.mark == Mark::Problem));
        }
    }
}

fn sizes_and_k() -> impl Iterator<Item = (u32, u32, BijectionOptions)> {
    let with = |n, k| (n, k, BijectionOptions { k: Some(k), ..BACKWARD });
    (0..=LARGEST).flat_map(move |n| (1..=n + 1).map(move |k| with(n, k)))
}

#[test]
fn conjugation_trades_length_for_largest_part() {
    for (n, k, options) in sizes_and_k() {
        let left = members(Some(n), FORWARD, |p| p.length() == k);
        let right = members(Some(n), BACKWARD, |p| p.largest() == k);
        assert_eq!(check("conjugate", (n, options), left, right), []);
    }
}

#[test]
fn glaisher_is_a_bijection_for_every_d() {
    for d in [2, 3, 4, 5, 6, 21] {
        let no_multiple = |p: &Partition| p.parts().iter().all(|part| part % d != 0);
        let few_copies = |p: &Partition| p.multiplicities().all(|(_, copies)| copies < d);
        check_bijection("glaisher", Some(d), no_multiple, few_copies);
    }
}

#[test]
fn sylvester_takes_odd_parts_onto_distinct_parts() {
    check_bijection("sylvester", None, Partition::has_odd_parts, Partition::has_distinct_parts);
}

#[test]
fn unfolding_takes_self_conjugate_onto_distinct_odd_parts() {
    let distinct_odd = |p: &Partition| p.has_distinct_parts() && p.has_odd_parts();
    check_bijection("unfold-hooks", None, Partition::is_self_conjugate, distinct_odd);
}

#[test]
fn both_readings_prove_the_triangles_recurrence() {
    type Measure = fn(&Partition) -> u32;
    let readings: [(_, Measure); 2] =
        [("triangle-length", Partition::length), ("triangle-largest", Partition::largest)];
    for (id, measure) in readings {
        for (n, k, options) in sizes_and_k() {
            let left = members(Some(n), FORWARD, |p| measure(p) == k);
            let right = [
                members(n.checked_sub(1), options, |p| measure(p) == k - 1),
                members(n.checked_sub(k), options, |p| measure(p) == k),
            ];
            assert_eq!(check(id, (n, options), left, right.concat()), []);
        }
    }
}

#[test]
fn adding_a_one_misses_exactly_the_partitions_without_one() {
    for n in 0..=LARGEST + 1 {
        let left = members(n.checked_sub(1), FORWARD, |_| true);
        let missed = check("add-one", (n, FORWARD), left, members(Some(n), BACKWARD, |_| true));
        assert_eq!(set(&missed), set(&members(Some(n), BACKWARD, |p| !p.parts().contains(&1))));
    }
}

#[test]
fn the_fibonacci_map_is_an_injection() {
    for n in 0..=LARGEST + 2 {
        let left = members(Some(n), FORWARD, |p| n > 0 && !p.parts().contains(&1));
        let right = members(n.checked_sub(2), BACKWARD, |_| true);
        // 2+1 is the first partition that it misses.
        assert_eq!(check("fibonacci", (n, FORWARD), left, right).is_empty(), n < 5);
    }
}

#[test]
fn compositions_are_choices_of_signs() {
    let member = |options| move |parts: &Vec<u32>| MapMember { parts: parts.clone(), options };
    let (mut compositions, mut signs) = (vec![vec![1]], vec![vec![]]);
    for n in 1..=12 {
        let left = compositions.iter().map(member(FORWARD)).collect();
        let right = signs.iter().map(member(BACKWARD)).collect();
        assert_eq!(check("plus-or-comma", (n, FORWARD), left, right), []);
        let grown = |c: &Vec<u32>| [[&[1], &c[..]].concat(), [&[c[0] + 1], &c[1..]].concat()];
        compositions = compositions.iter().flat_map(grown).collect();
        signs = signs.iter().flat_map(|s| [0, 1].map(|sign| [&s[..], &[sign]].concat())).collect();
    }
    for partition in (1..=LARGEST).flat_map(partitions_of) {
        let there = apply("plus-or-comma", partition.parts(), FORWARD).unwrap();
        assert_eq!(there.image.len() as u32, partition.size() - 1);
        assert_cells_behave(&there.steps.unwrap());
        assert_eq!(
            apply("plus-or-comma", &there.image, there.undo).unwrap().image,
            partition.parts()
        );
    }
}

#[test]
fn each_partition_arises_n_times() {
    for n in 0..=LARGEST {
        let choose = |cell| BijectionOptions { cell: Some(cell), ..FORWARD };
        let left = (1..=n).flat_map(|cell| members(Some(n), choose(cell), |_| true)).collect();
        let mut right = Vec::new();
        for (d, k) in (1..=n).flat_map(|d| (1..=n / d).map(move |k| (d, k))) {
            for cell in 1..=d {
                let block =
                    BijectionOptions { inverse: true, d: Some(d), k: Some(k), ..choose(cell) };
                right.extend(members(Some(n - k * d), block, |_| true));
            }
        }
        assert_eq!(check("n-fold", (n, FORWARD), left, right), []);
    }
}
