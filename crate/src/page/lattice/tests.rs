use std::collections::HashSet;

use super::*;
use crate::sample::{self, Run, SamplerId, Spec};
use crate::testing::partitions_of;

fn top(lattice: &Lattice) -> impl Iterator<Item = (u32, &LatticeNode)> {
    (0..).zip(&lattice.nodes).skip(lattice.levels.last().unwrap().start as usize)
}

#[test]
fn levels_hold_every_partition_with_the_hook_formulas_paths() {
    for height in 0..=12 {
        let lattice = Lattice::new(height, false).unwrap();
        let mut found: Vec<_> = top(&lattice).map(|(_, node)| node.parts.clone()).collect();
        for (_, node) in top(&lattice) {
            assert_eq!(node.parts.path_count(), Ok(node.paths.into()));
        }
        for (parts, mirrored) in found.iter().zip(found.iter().rev()) {
            assert!(parts.conjugate() == *mirrored || parts.is_self_conjugate());
        }
        found.sort();
        assert_eq!(found, partitions_of(height));
    }
    assert_eq!(Lattice::new(6, false).unwrap().levels[6].paths, 76);
    assert!(Lattice::new(13, false).is_err());
}

#[test]
fn a_nodes_paths_differ_and_add_up_to_its_probability() {
    let lattice = Lattice::new(8, false).unwrap();
    for (place, node) in (0..).zip(&lattice.nodes) {
        let paths = lattice.paths_to(place, 0..u32::MAX);
        let different: HashSet<_> = paths.iter().map(|path| &path.cells).collect();
        assert_eq!(different.len() as u32, node.paths);
        assert!(paths.iter().all(|path| path.nodes.last() == Some(&place)));
        let sum =
            paths.iter().fold(RBig::ZERO, |sum, path| sum + RBig::ONE / UBig::from(path.one_in));
        assert_eq!(Fraction::from(sum), node.probability);
    }
}

#[test]
fn laws_and_walkers_are_those_of_the_samplers() {
    for (tree, sampler) in [(false, SamplerId::CornerWalk), (true, SamplerId::CoinFlip)] {
        for n in [0, 1, 2, 6, 9] {
            let (lattice, spec) = (Lattice::new(n, tree).unwrap(), Spec::new(sampler, n));
            let tally = sample::tally(&spec, Run { draws: 500, seed: Some(7) }).unwrap();
            let traffic = lattice.traffic(tally.attempts as u32, 7).unwrap();
            let law = sample::law(&spec).unwrap();
            for (place, node) in top(&lattice) {
                let drawn = tally.rows.iter().find(|row| row.outcome == node.parts.parts());
                assert_eq!(
                    u64::from(traffic.visits[place as usize]),
                    drawn.map_or(0, |row| row.count)
                );
                let exact = law.iter().find(|row| row.outcome == node.parts.parts()).unwrap();
                assert_eq!(exact.denominator, node.probability.denominator);
                assert_eq!(exact.numerator.to_string(), node.probability.numerator.to_string());
                assert!(!tree || node.paths == 1);
            }
        }
    }
}
