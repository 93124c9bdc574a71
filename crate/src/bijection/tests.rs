//! Each map against its two families, which are filtered from all partitions.

use std::collections::HashSet;

use super::*;
use crate::testing::{partition, partitions_of, partitions_up_to};
use crate::{Partition, Result};

/// `there` takes exactly the `left` partitions of n onto the `right` ones, and `back` undoes it.
fn assert_bijection(
    there: impl Fn(&Partition) -> Result<Partition>,
    back: impl Fn(&Partition) -> Result<Partition>,
    left: impl Fn(&Partition) -> bool,
    right: impl Fn(&Partition) -> bool,
) {
    for input in partitions_up_to(20) {
        assert_eq!((there(&input).is_ok(), back(&input).is_ok()), (left(&input), right(&input)));
        if let Ok(image) = there(&input) {
            assert_eq!((image.size(), back(&image)), (input.size(), Ok(input.clone())));
        }
        if let Ok(source) = back(&input) {
            assert_eq!(there(&source), Ok(input));
        }
    }
}

#[test]
fn the_maps_within_one_n_are_bijections() {
    let (odd, distinct) = (Partition::has_odd_parts, Partition::has_distinct_parts);
    assert_bijection(glaisher, glaisher_inverse, odd, distinct);
    assert_bijection(sylvester, sylvester_inverse, odd, distinct);
    assert_bijection(unfold_hooks, unfold_hooks_inverse, Partition::is_self_conjugate, |p| {
        odd(p) && distinct(p)
    });
    assert_bijection(
        |p| glaisher_base(p, 3),
        |p| glaisher_base_inverse(p, 3),
        |p| p.parts().iter().all(|part| part % 3 != 0),
        |p| p.multiplicities().all(|(_, copies)| copies < 3),
    );
}

#[test]
fn sylvester_turns_different_parts_into_runs() {
    for odd in partitions_up_to(20).filter(Partition::has_odd_parts) {
        let runs = sylvester(&odd).unwrap().parts().chunk_by(|a, b| *a == b + 1).count();
        assert_eq!(runs, odd.multiplicities().count());
    }
}

#[test]
fn the_maps_that_change_n_are_undone() -> Result<()> {
    for input in partitions_up_to(16).skip(1) {
        let shrunk = triangle_length(&input)?;
        assert_eq!(triangle_length_inverse(&shrunk, input.length())?, input);
        assert_eq!(triangle_largest(&input.conjugate())?, shrunk.conjugate());
        assert_eq!(triangle_largest_inverse(&triangle_largest(&input)?, input.largest())?, input);
        assert_eq!(add_one_inverse(&add_one(&input)?)?, input);
        if !input.parts().contains(&1) {
            assert_eq!(fibonacci_inverse(&fibonacci(&input)?)?, input);
        }
        assert_eq!(plus_or_comma_inverse(&plus_or_comma(input.parts())?)?, input.parts());
        for cell in 1..=input.size() {
            let (rest, block) = n_fold(&input, cell)?;
            assert_eq!(n_fold_inverse(&rest, block)?, (input.clone(), cell));
        }
    }
    Ok(())
}

#[test]
fn franklin_leaves_one_over_at_each_pentagonal_number() {
    let mut stuck = HashSet::new();
    for input in (0..=26).flat_map(partitions_of).filter(Partition::has_distinct_parts) {
        match franklin_partner(&input).unwrap() {
            Some(partner) => assert_eq!(franklin_partner(&partner), Ok(Some(input))),
            None => assert!(stuck.insert(input.size())),
        }
    }
    assert_eq!(stuck, [0, 1, 2, 5, 7, 12, 15, 22, 26].into());
}

#[test]
fn numbers_that_mean_nothing_are_refused() {
    let one = partition(&[1]);
    for d in [0, 1] {
        assert!(glaisher_base(&one, d).is_err() && glaisher_base_inverse(&one, d).is_err());
    }
    assert!(triangle_length_inverse(&one, 0).is_err());
    assert!(triangle_largest_inverse(&one, 0).is_err());
    assert!(n_fold(&one, 0).is_err() && n_fold(&one, 2).is_err());
    assert!(Block::new(2, 0, 1).is_err() && Block::new(2, 1, 3).is_err());
    assert!(n_fold_inverse(&one, Block::new(1_000_000, 1_000_000, 1).unwrap()).is_err());
}
