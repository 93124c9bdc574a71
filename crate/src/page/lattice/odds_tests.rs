use std::collections::BTreeMap;

use super::odds::{Odds, WeightedWalk};
use super::*;
use crate::sample::Random;
use crate::stats::{Verdict, judge};
use crate::testing::partitions_of;

fn odds_by(lattice: &Lattice, mut weight: impl FnMut(usize) -> u32) -> Odds {
    lattice.nodes.iter().map(|node| (0..node.exits.len()).map(&mut weight).collect()).collect()
}

/// Each level's law, pushed over plain lists of parts, without the lattice's edges.
fn pushed(lattice: &Lattice, odds: &Odds) -> Vec<BTreeMap<Vec<u32>, RBig>> {
    let mut levels = vec![BTreeMap::from([(Vec::new(), RBig::ONE)])];
    for _ in 1..lattice.levels.len() {
        let mut above = BTreeMap::new();
        for (parts, chance) in levels.last().unwrap() {
            let place = lattice.nodes.iter().position(|node| node.parts.parts() == parts).unwrap();
            let total: u32 = odds[place].iter().sum();
            let grown = (0..=parts.len()).filter_map(|row| {
                let mut grown = [&parts[..], &[0]].concat();
                grown[row] += 1;
                grown.retain(|&part| part > 0);
                grown.is_sorted_by(|a, b| a >= b).then_some(grown)
            });
            for (grown, &weight) in grown.zip(&odds[place]) {
                *above.entry(grown).or_insert(RBig::ZERO) +=
                    chance * UBig::from(weight) / UBig::from(total);
            }
        }
        levels.push(above);
    }
    levels
}

#[test]
fn fair_odds_make_every_level_uniform() {
    let lattice = Lattice::new(LATTICE.max as u32, false).unwrap();
    let odds = lattice.fair_odds();
    for (n, level) in (0..).zip(pushed(&lattice, &odds)) {
        let count = partitions_of(n).len();
        assert_eq!(level.len(), count);
        assert!(level.values().all(|chance| *chance == RBig::ONE / UBig::from(count)));
    }
    let law = WeightedWalk::new(&lattice, &odds).unwrap().law();
    assert_eq!((law.amiss, law.gaps), (None, vec![RBig::ZERO.into(); 13]));
}

#[test]
fn fair_odds_are_small_positive_symmetric_and_the_same_at_every_height() {
    let lattice = Lattice::new(12, false).unwrap();
    let odds = lattice.fair_odds();
    let of = |parts: &[u32]| {
        odds[lattice.nodes.iter().position(|node| node.parts.parts() == parts).unwrap()].clone()
    };
    for (node, weights) in lattice.nodes.iter().zip(&odds) {
        assert!(weights.iter().all(|weight| (1..=24).contains(weight)), "{weights:?}");
        assert!(weights.iter().rev().eq(&of(node.parts.conjugate().parts())));
    }
    assert_eq!([of(&[2]), of(&[3]), of(&[2, 1])], [vec![2, 1], vec![3, 2], vec![1, 3, 1]]);
    for height in 0..12 {
        let lower = Lattice::new(height, false).unwrap().fair_odds();
        assert!(lower.iter().zip(&odds).all(|(own, all)| own.is_empty() || own == all));
    }
    // Links with `odds=fair` name these very weights.
    let digest = odds.iter().flatten().fold(0u32, |sum, &w| sum.wrapping_mul(31).wrapping_add(w));
    assert_eq!(digest, 1_369_444_025);
}

#[test]
fn any_odds_give_the_pushed_law_and_its_gaps() {
    let lattice = Lattice::new(7, false).unwrap();
    let mut random = Random::new(3);
    for _ in 0..20 {
        let odds = odds_by(&lattice, |exit| random.below_u32(4) + u32::from(exit == 0));
        let walk = WeightedWalk::new(&lattice, &odds).unwrap();
        let (law, levels) = (walk.law(), pushed(&lattice, &odds));
        for (node, chance) in lattice.nodes.iter().zip(&law.nodes) {
            assert_eq!(*chance, levels[node.level as usize][node.parts.parts()].clone().into());
        }
        for (level, gap) in levels.iter().zip(&law.gaps) {
            let fair = RBig::ONE / UBig::from(level.len());
            let overlap = level.values().fold(RBig::ZERO, |sum, chance| sum + chance.min(&fair));
            assert_eq!(*gap, (RBig::ONE - overlap).into());
        }
        let by_paths =
            lattice.paths_to(36, 0..u32::MAX).into_iter().fold(RBig::ZERO, |sum, path| {
                let Fraction { numerator, denominator } = walk.path_chance(&path.nodes);
                sum + RBig::from_parts(numerator, denominator)
            });
        assert_eq!(law.nodes[36], by_paths.into());
    }
}

#[test]
fn mending_the_node_that_is_amiss_leads_through_levels_3_and_4() {
    let lattice = Lattice::new(4, false).unwrap();
    let (mut odds, fair) = (odds_by(&lattice, |_| 1), lattice.fair_odds());
    let mut named = Vec::new();
    while let Some(node) = WeightedWalk::new(&lattice, &odds).unwrap().law().amiss {
        named.push(lattice.nodes[node as usize].parts.parts());
        let below = (0..).find(|&from| lattice.above(from).any(|to| to == node as usize)).unwrap();
        assert_ne!(odds[below], fair[below]);
        odds[below] = fair[below].clone();
    }
    assert_eq!(named, [&[3][..], &[1, 1, 1], &[4], &[1, 1, 1, 1], &[2, 2]]);
}

#[test]
fn walkers_follow_the_odds() {
    let lattice = Lattice::new(7, false).unwrap();
    let verdict = |odds: &Odds| {
        let traffic = WeightedWalk::new(&lattice, odds).unwrap().traffic(30_000, 1).unwrap();
        let top: Vec<_> = traffic.visits[30..].iter().map(|&count| u64::from(count)).collect();
        judge(&top, &[1.0 / 15.0; 15]).verdict
    };
    assert_eq!(verdict(&lattice.fair_odds()), Verdict::Consistent);
    assert_eq!(verdict(&odds_by(&lattice, |_| 1)), Verdict::Biased);

    let first_row_only = odds_by(&lattice, |exit| u32::from(exit == 0));
    let traffic = WeightedWalk::new(&lattice, &first_row_only).unwrap().traffic(99, 1).unwrap();
    assert_eq!((traffic.visits.last(), traffic.last.nodes.last()), (Some(&99), Some(&44)));
}

#[test]
fn odds_that_do_not_fit_are_refused() {
    let lattice = Lattice::new(2, false).unwrap();
    let with = |weights: &[u32]| vec![vec![1], weights.to_vec(), vec![], vec![]];
    assert!(WeightedWalk::new(&lattice, &with(&[0, 999])).is_ok());
    for odds in [with(&[0, 0]), with(&[1]), with(&[1, 1, 1]), with(&[1, 1000]), vec![vec![1]]] {
        assert!(WeightedWalk::new(&lattice, &odds).is_err());
    }
}
