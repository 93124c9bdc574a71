use std::collections::HashSet;

use proptest::collection::{btree_set, vec};
use proptest::prelude::*;

use super::*;
use crate::count::partition_numbers;
use crate::testing::seeded;

fn stock(values: impl IntoIterator<Item = (u32, Option<u32>)>) -> Product {
    let factors = values.into_iter().map(|(value, copies)| Factor::Copies { value, copies });
    Product::new(factors.collect::<Vec<_>>()).unwrap()
}

fn each(values: impl Iterator<Item = u32>, copies: Option<u32>) -> Product {
    stock(values.map(|value| (value, copies)))
}

fn free(exponents: &[u32]) -> Factor {
    Factor::Exponents { exponents: exponents.to_vec() }
}

fn counts(product: &Product, degree: u32) -> Vec<UBig> {
    product.coefficients(degree).unwrap().into_iter().map(|found| found.ways).collect()
}

#[test]
fn the_stamps_make_85_in_14_ways_large_stamps_first() {
    let product = stock([(5, 5), (1, 6), (50, 1), (10, 3), (20, 2)].map(|(v, c)| (v, Some(c))));
    assert_eq!(product.degree(), Some(151));
    let ways = product.ways(85, None, &UBig::ZERO, 100).unwrap();
    let listed: Vec<_> = ways.listed.iter().map(|way| way.partition.parts()).collect();
    assert_eq!((ways.count, listed.len()), (14u8.into(), 14));
    assert_eq!(listed[0], [50, 20, 10, 5]);
    assert!(listed.is_sorted_by(|a, b| a > b));
    assert!(listed.contains(&[50, 10, 5, 5, 5, 5, 5].as_slice()));
    assert_eq!(product.ways(85, None, &12u8.into(), 5).unwrap().listed, ways.listed[12..]);
}

#[test]
fn parts_up_to_8_have_their_classroom_coefficients() {
    for (copies, expected) in [(Some(1), 6u8), (Some(2), 13), (Some(3), 16), (None, 22)] {
        assert_eq!(counts(&each(1..=8, copies), 8)[8], expected.into());
    }
    assert_eq!(each(1..=8, Some(1)).degree(), Some(36));
    assert_eq!(each(1..=8, None).degree(), None);
    let chosen = Product::new([free(&[1, 3, 5]), free(&[2, 4, 6])]).unwrap();
    assert_eq!(counts(&chosen, 7)[7], 3u8.into());
}

#[test]
fn unlimited_parts_give_the_partition_numbers() {
    assert_eq!(counts(&each(1..=200, None), 200), partition_numbers(200).unwrap());
    let last = each(1..=85, None).ways(85, None, &30_167_356u32.into(), 9).unwrap().listed;
    assert_eq!(last.iter().map(|way| way.partition.parts()).collect::<Vec<_>>(), [[1; 85]]);
}

#[test]
fn glaishers_identity_holds() {
    for d in 2..=5 {
        let no_multiples = each((1..=60).filter(|value| value % d != 0), None);
        assert_eq!(counts(&no_multiples, 60), counts(&each(1..=60, Some(d - 1)), 60));
    }
}

#[test]
fn minus_one_leaves_the_pentagonal_series() {
    let mut expected = vec![IBig::ZERO; 101];
    for k in -8i32..=8 {
        expected[(k * (3 * k - 1) / 2) as usize] = (-1i32).pow(k.unsigned_abs()).into();
    }
    let found = each(1..=100, Some(1)).coefficients(100).unwrap();
    assert_eq!(found.into_iter().map(|found| found.signed).collect::<Vec<_>>(), expected);
}

#[test]
fn bad_factors_and_large_work_are_refused() {
    let refusal = |factor| Product::new([free(&[0]), factor]).unwrap_err();
    let zero = Factor::Copies { value: 0, copies: None };
    assert_eq!(refusal(zero), SeriesError::WorthlessFactor { factor: 2 }.into());
    assert_eq!(refusal(free(&[])), SeriesError::EmptyFactor { factor: 2 }.into());
    let repeated = SeriesError::RepeatedExponent { factor: 2, exponent: 3 };
    assert_eq!(refusal(free(&[3, 1, 3])), repeated.into());
    assert!(Product::new([free(&[u32::MAX])]).is_err());
    assert!(Product::new(vec![free(&[1]); 201]).is_err());

    let product = each(1..=200, Some(1_000_000));
    assert!(product.coefficients(u32::MAX).is_err() && product.grid(201).is_err());
    assert!(product.ways(2_000, Some(1_000), &UBig::ZERO, 1).is_err());
    assert!(product.ways(8, Some(u32::MAX), &UBig::ZERO, 1).unwrap().count.is_zero());
}

const DEGREE: u32 = 14;

/// Every choice of (exponent, parts) from each factor, up to q^`DEGREE`.
fn all_choices(factors: &[Factor]) -> Vec<Vec<(u32, u32)>> {
    factors.iter().fold(vec![vec![]], |choices, factor| {
        let options: Vec<_> = match factor {
            Factor::Copies { value, copies } => {
                (0..=copies.unwrap_or(DEGREE)).map(|parts| (parts * value, parts)).collect()
            }
            Factor::Exponents { exponents } => {
                exponents.iter().map(|&e| (e, (e > 0).into())).collect()
            }
        };
        let longer = choices.iter().flat_map(|c| options.iter().map(|&o| [&c[..], &[o]].concat()));
        longer.filter(|choice| choice.iter().map(|term| term.0).sum::<u32>() <= DEGREE).collect()
    })
}

fn any_factor() -> impl Strategy<Value = Factor> {
    prop_oneof![
        (1..8u32, proptest::option::of(0..4u32))
            .prop_map(|(value, copies)| Factor::Copies { value, copies }),
        btree_set(0..9u32, 1..4).prop_map(|set| free(&Vec::from_iter(set))),
    ]
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn everything_agrees_with_trying_every_choice(factors in vec(any_factor(), 0..5)) {
        let product = Product::new(factors.clone()).unwrap();
        let grid = product.grid(DEGREE).unwrap().rows;
        let length = |choice: &[(u32, u32)]| choice.iter().map(|term| term.1).sum::<u32>();
        for (total, found) in (0..).zip(product.coefficients(DEGREE).unwrap()) {
            let mut choices = all_choices(&factors);
            choices.retain(|choice| choice.iter().map(|term| term.0).sum::<u32>() == total);
            let odd = choices.iter().filter(|choice| length(choice) % 2 == 1).count();
            let kept = choices.iter().filter(|choice| choice.last().is_none_or(|t| t.1 == 0));
            let expected = [choices.len(), kept.count(), choices.len() - odd, odd];
            prop_assert_eq!([found.ways, found.kept, found.even, found.odd], expected.map(UBig::from));

            for parts in (0..=total).map(Some).chain([None]) {
                let expected: HashSet<_> =
                    choices.iter().filter(|c| parts.is_none_or(|k| length(c) == k)).cloned().collect();
                let ways = product.ways(total, parts, &UBig::ZERO, 1_000).unwrap();
                let pairs = |way: &Way| way.terms.iter().map(|t| (t.exponent, t.parts)).collect();
                prop_assert_eq!(&ways.listed.iter().map(pairs).collect::<HashSet<Vec<_>>>(), &expected);
                prop_assert!(ways.listed.iter().all(|way| way.partition.size() == total));
                prop_assert_eq!(ways.count, expected.len().into());
                if let Some(parts) = parts {
                    let cell = grid.get(parts as usize).map(|row| row[total as usize].clone());
                    prop_assert_eq!(cell.unwrap_or_default(), expected.len().into());
                }
            }
        }
    }
}
