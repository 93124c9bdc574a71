use std::cell::Cell;

use super::costs::costs;
use super::*;
use crate::UBig;
use crate::sample::program::tests::ALGORITHMS;
use crate::sample::{Dice, Spec, law};
use crate::stats::chi_square_tail;
use crate::testing::partition;

fn level_of(algorithm: usize, n: u32) -> ProgramLevel {
    level(n, &mut |dice| ALGORITHMS[algorithm].1(n, dice).map(Ok), false, &|| 0.0).unwrap()
}

#[test]
fn the_costs_are_those_that_the_search_counts() {
    for n in 0..=10 {
        for (algorithm, cost) in costs(n).unwrap().into_iter().enumerate() {
            let found = level_of(algorithm, n);
            assert_eq!(cost.sampler, ALGORITHMS[algorithm].0);
            assert_eq!(cost.verdict, found.verdict);
            assert_eq!(
                (cost.restarts, cost.choices),
                (found.restarts, found.choices),
                "{algorithm} {n}"
            );
        }
    }
    assert_eq!(costs(20).unwrap()[4].choices, level_of(4, 20).choices);
}

#[test]
fn a_level_names_its_extremes_and_the_paths_to_them() {
    let found = level_of(0, 6);
    let (most, least) = (&found.rows[found.most as usize], &found.rows[found.least as usize]);
    assert_eq!((&most.outcome[..], &least.outcome[..]), (&[5, 1][..], &[1; 6][..]));
    assert_eq!(found.ratio, Some(RBig::from(144).into()));
    let answers = |path: &ChoicePath| path.choices.iter().map(|each| each.answer.clone()).collect();
    let paths: Vec<Vec<_>> = most.likeliest.iter().map(answers).collect();
    assert_eq!(paths, [["5", "1"], ["1", "5"]]);
    for row in level_of(1, 6).rows {
        assert_eq!(UBig::from(row.paths), partition(&row.outcome).path_count().unwrap());
    }
    let one_row = level(3, &mut |_| Ok(Ok(vec![3])), false, &|| 0.0).unwrap();
    assert_eq!((one_row.rows.len(), one_row.most, one_row.least, one_row.ratio), (3, 2, 0, None));
}

#[test]
fn draws_follow_the_law_and_no_other() {
    for (sampler, program) in ALGORITHMS {
        let draw = |seed| {
            draws(6, &mut |dice| program(6, dice).map(Ok), seed, 20_000, true, &|| 0.0).unwrap()
        };
        let drawn = draw(1);
        assert!(drawn == draw(1) && drawn != draw(2));
        for (other, _) in [ALGORITHMS[0], ALGORITHMS[1], ALGORITHMS[2]] {
            let rows = law(&Spec::new(other, 6)).unwrap();
            let terms = rows.iter().zip(&drawn.counts).map(|(row, &count)| {
                let expected =
                    20_000.0 * row.numerator.to_f64().value() / row.denominator.to_f64().value();
                (f64::from(count) - expected).powi(2) / expected
            });
            let fits = chi_square_tail(terms.sum(), 10).unwrap() > 0.001;
            assert_eq!(fits, rows == law(&Spec::new(sampler, 6)).unwrap(), "{sampler:?} {other:?}");
        }
    }
}

#[test]
fn work_ends_with_its_time_and_with_endless_restarts() {
    let clock = Cell::new(0.0);
    let now = || clock.replace(clock.get() + 1000.0);
    let mut walk = |dice: &mut Dice| ALGORITHMS[1].1(8, dice).map(Ok);
    assert_eq!(draws(8, &mut walk, 1, 100, true, &now).unwrap().draws, 9);
    assert!(!level(8, &mut walk, false, &now).unwrap().complete);
    let endless = |succeeds| draws(3, &mut |dice| dice.restart(), 1, 1, succeeds, &|| 0.0);
    assert_eq!(endless(false), Err(ProgramError::EndlessRestarts.into()));
    assert_eq!(endless(true).unwrap().draws, 0);
}

#[test]
fn a_diagram_grows_at_its_corners() {
    let grown = growths(&partition(&[2, 2])).unwrap();
    let grown: Vec<_> = grown.iter().map(|each| (each.row, each.parts.parts())).collect();
    assert_eq!(grown, [(0, &[3, 2][..]), (2, &[2, 2, 1][..])]);
}
