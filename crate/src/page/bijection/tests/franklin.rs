//! Franklin's move is an involution that fails exactly at the pentagonal numbers.

use super::*;
use crate::Partition;
use crate::bijection::FranklinOutcome;
use crate::testing::{partition, partitions_of, reference};

/// The s with n = s(3s ∓ 1)/2.
fn pentagonal_side(n: u32) -> Option<u32> {
    (0..=n).find(|s| [3 * s * s - s, 3 * s * s + s].contains(&(2 * n)))
}

#[test]
fn it_pairs_even_lengths_with_odd_ones_and_fails_only_at_pentagonal_numbers() {
    for n in 0..=30 {
        let mut stuck = Vec::new();
        for input in partitions_of(n) {
            let Ok(moved) = franklin(&input) else {
                assert!(!input.has_distinct_parts());
                continue;
            };
            let steps = moved.steps.unwrap();
            assert_cells_behave(&steps);
            assert_eq!(occupied(&steps[0]), diagram(input.parts()));
            let end = moved.image.as_ref().unwrap_or(&input);
            assert_eq!(occupied(steps.last().unwrap()), diagram(end.parts()));
            match moved.image {
                None => stuck.push(input.length()),
                Some(image) => {
                    assert_eq!((image.size(), image.length().abs_diff(input.length())), (n, 1));
                    assert_eq!(franklin(&image).unwrap().image, Some(input));
                }
            }
        }
        assert_eq!(stuck, Vec::from_iter(pentagonal_side(n)));
    }
}

#[test]
fn it_agrees_with_the_reference() {
    let read = |value: &serde_json::Value| {
        let parts: Option<Vec<u32>> = serde_json::from_value(value.clone()).unwrap();
        parts.map(|parts| partition(&parts))
    };
    for case in reference("franklin") {
        assert_eq!(
            franklin(&read(&case["partition"]).unwrap()).unwrap().image,
            read(&case["image"])
        );
    }
}

#[test]
fn a_failed_attempt_shows_what_goes_wrong() {
    let clash = |parts: &[u32]| {
        let moved = franklin(&partition(parts)).unwrap();
        (moved.outcome, occupied(&moved.steps.unwrap()[2]))
    };
    let hanging = diagram(&[6, 5]).into_iter().chain([(2, 3)]).collect();
    assert_eq!(clash(&[5, 4, 3]), (FranklinOutcome::RowStuck, hanging));
    assert_eq!(clash(&[6, 5, 4]), (FranklinOutcome::DiagonalStuck, diagram(&[5, 4, 3, 3])));
}

#[test]
fn the_pairing_the_counts_and_the_theorem_agree() {
    for (n, count) in (0..).zip(parity_counts(60).unwrap()) {
        let FranklinPairing { pairs, left_over } = franklin_pairing(n).unwrap();
        let side = left_over.as_ref().map(Partition::length);
        assert_eq!(side, pentagonal_side(n));
        let with_spare =
            |parity| pairs.len() as u32 + u32::from(side.is_some_and(|s| s % 2 == parity));
        assert_eq!(count, ParityCount { even: with_spare(0), odd: with_spare(1) });
    }
}
