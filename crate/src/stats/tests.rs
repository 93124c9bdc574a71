//! The verdict, against brute force, a second algorithm, reference values and simulated classes.

use std::collections::BTreeMap;

use proptest::prelude::*;

use super::pairs::FairPairs;
use super::*;
use crate::sample::{Random, SampleError};
use crate::testing::{research, seeded};
use crate::{Error, Rules};

fn done(counts: &[u64]) -> Assessment {
    assess(Evidence::Done(counts)).unwrap()
}

fn watched(counts: &[u64]) -> Assessment {
    let fair = vec![1.0 / counts.len() as f64; counts.len()];
    assess(Evidence::Watched(&[Grouped { counts, fair: &fair }])).unwrap()
}

fn is_close(found: f64, expected: f64) -> bool {
    (found / expected - 1.0).abs() < 1e-9
}

/// Counts as even as they can be.
fn even(draws: u64, outcomes: u64) -> Vec<u64> {
    (0..outcomes).map(|place| (draws + place) / outcomes).collect()
}

/// Adds draws in which the first outcome has `favourite` times its fair share.
fn draw(random: &mut Random, counts: &mut [u64], draws: u64, favourite: f64) {
    let others = counts.len() as u64 - 1;
    for _ in 0..draws {
        let is_favourite = random.unit() * (counts.len() as f64) < favourite;
        counts[if is_favourite { 0 } else { 1 + random.below(others) as usize }] += 1;
    }
}

/// The chance of each number of pairs, by dealing the draws to one outcome after another.
fn pairs_by_dealing(draws: u64, outcomes: u64) -> BTreeMap<u64, f64> {
    let mut states = BTreeMap::from([((draws, 0), 1.0)]);
    for left in (2..=outcomes).rev() {
        let mut next = BTreeMap::new();
        for ((rest, pairs), chance) in states {
            let mut binomial = (1.0 - 1.0 / left as f64).powi(rest as i32);
            for count in 0..=rest {
                let more = count * count.saturating_sub(1) / 2;
                *next.entry((rest - count, pairs + more)).or_default() += chance * binomial;
                binomial *= (rest - count) as f64 / ((count + 1) * (left - 1)) as f64;
            }
        }
        states = next;
    }
    let mut law = BTreeMap::new();
    for ((rest, pairs), chance) in states {
        *law.entry(pairs + rest * rest.saturating_sub(1) / 2).or_default() += chance;
    }
    law
}

/// Each number of pairs that can occur, with its exact tail.
fn tails_by_dealing(draws: u64, outcomes: u64) -> Vec<(f64, f64)> {
    let mut tail = 0.0;
    let add = |(pairs, chance): (u64, f64)| {
        tail += chance;
        (pairs as f64, tail)
    };
    pairs_by_dealing(draws, outcomes).into_iter().rev().map(add).collect()
}

#[test]
fn tails_match_the_reference() {
    for case in research("tails") {
        let counts: Vec<u64> = serde_json::from_value(case["counts"].clone()).unwrap();
        let found = done(&counts);
        assert_eq!(found.method, TailMethod::Exact);
        assert!(is_close(found.tail, case["tail"].as_f64().unwrap()), "{case}: {}", found.tail);
    }
}

#[test]
fn tails_are_the_share_of_all_sequences_of_picks() {
    for (draws, outcomes) in [(1, 3), (7, 1), (12, 2), (7, 4), (5, 9), (3, 30)] {
        let tally = |mut number: u64| {
            let mut counts = vec![0; outcomes as usize];
            for _ in 0..draws {
                counts[(number % outcomes) as usize] += 1;
                number /= outcomes;
            }
            counts
        };
        let squares = |counts: &Vec<u64>| counts.iter().map(|count| count * count).sum::<u64>();
        let all: Vec<_> = (0..outcomes.pow(draws)).map(tally).collect();
        let kinds: BTreeMap<_, _> = all.iter().map(|counts| (squares(counts), counts)).collect();
        for (least, counts) in kinds {
            let as_uneven = all.iter().filter(|other| squares(other) >= least).count();
            assert!(is_close(done(counts).tail, as_uneven as f64 / all.len() as f64), "{counts:?}");
        }
    }
}

#[test]
fn the_whole_law_agrees_with_dealing() {
    for (draws, outcomes) in [(40, 11), (30, 77), (120, 4), (900, 2)] {
        let fair = FairPairs::new(draws, outcomes as u32).unwrap();
        let rules = Rules { max_length: Some(outcomes as u32), ..Rules::default() };
        assert_eq!(rules.count(draws as u32).unwrap(), fair.terms.into());
        for (pairs, tail) in tails_by_dealing(draws, outcomes) {
            assert!(is_close(fair.tail(pairs), tail), "{draws} in {outcomes}: {pairs}");
        }
    }
}

/// The page quotes an estimate only down to 1 in 5,000, and below that only these bounds.
#[test]
fn the_estimates_are_close_where_they_take_over() {
    for (draws, outcomes, method) in
        [(80, 11, TailMethod::ChiSquare), (70, 22, TailMethod::Simulation)]
    {
        let fair = FairPairs::new(draws, outcomes as u32).unwrap();
        assert_eq!(fair.method, method);
        for (pairs, exact) in tails_by_dealing(draws, outcomes) {
            let estimate = fair.tail(pairs);
            let (most, least) = match estimate {
                0.02.. => (1.15 * estimate, estimate / 1.15),
                2e-4.. => (2.0 * estimate, estimate / 2.0),
                1e-7.. => (1e-3, 0.0),
                1e-12.. => (1e-4, 0.0),
                _ => (1e-6, 0.0),
            };
            assert!((least..=most).contains(&exact), "{method:?}: {estimate} for {exact}");
        }
    }
}

#[test]
fn small_classes_with_favourites_are_biased() {
    for counts in [
        [0, 0, 0, 0, 0, 15, 0, 0, 0, 0, 0],
        [2, 1, 2, 2, 1, 12, 2, 1, 2, 1, 2],
        [0, 5, 0, 5, 0, 5, 0, 5, 0, 0, 8],
        [1, 0, 0, 0, 0, 10, 0, 0, 14, 0, 0],
    ] {
        assert_eq!(done(&counts).verdict, Finding::Biased, "{counts:?}");
    }
}

#[test]
fn more_unanimous_picks_never_weaken_the_verdict() {
    let unanimous = |picks| done(&[&[picks][..], &[0; 10]].concat());
    for picks in 1..=45 {
        assert!(is_close(unanimous(picks).tail, 11f64.powi(1 - picks as i32)));
    }
    let verdicts = [2, 3, 4, 70, 80, 1000, 1_000_000_000].map(|picks| unanimous(picks).verdict);
    assert_eq!(verdicts[..2], [Finding::TooFew, Finding::Suspicious]);
    assert_eq!(verdicts[2..], [Finding::Biased; 5]);
}

#[test]
fn a_tail_on_a_threshold_counts_in() {
    let unanimous = |picks, others| done(&[vec![picks], vec![0; others]].concat()).verdict;
    assert_eq!([unanimous(2, 18), unanimous(2, 19)], [Finding::TooFew, Finding::Suspicious]);
    assert_eq!([unanimous(2, 998), unanimous(2, 999)], [Finding::Suspicious, Finding::Biased]);
    assert_eq!(unanimous(4, 9), Finding::Biased);
}

#[test]
fn only_many_draws_pass() {
    for draws in [1, 11, 15, 40, 120] {
        let found = done(&even(draws, 11));
        assert_eq!((found.verdict, found.blind_spot.is_some()), (Finding::TooFew, true));
    }
    let found = done(&even(1100, 11));
    assert_eq!((found.verdict, found.blind_spot), (Finding::Consistent, None));
    assert_eq!((done(&[3]).tail, done(&[3]).verdict), (1.0, Finding::Consistent));
    assert_eq!((done(&[3000]).tail, watched(&[3000]).verdict), (1.0, Finding::Consistent));
}

#[test]
fn a_blind_spot_holds_for_simulated_classes() {
    let mut random = Random::new(1);
    let mut noticed = |draws: u64, outcomes: u64, favourite| {
        let alarm = FairPairs::new(draws, outcomes as u32).unwrap().rarer_than(0.05 + 1e-12);
        let is_noticed = |_: &u32| {
            let mut counts = vec![0; outcomes as usize];
            draw(&mut random, &mut counts, draws, favourite);
            matching_pairs(&counts) >= alarm
        };
        (0..4000).filter(is_noticed).count() as f64 / 4000.0
    };
    for outcomes in [2, 3, 5, 11, 22, 77] {
        for draws in [1, 3, 8, 15, 28, 40, 120] {
            let Some(spot) = done(&even(draws, outcomes)).blind_spot else { panic!("{draws}") };
            let missed = 1.0 - noticed(draws, outcomes, spot.favourite);
            let later = noticed(draws + spot.more_draws, outcomes, spot.favourite);
            let report = format!("{draws} in {outcomes}: {spot:?}, {missed}, {later}");
            assert!((missed - spot.missed).abs() < 0.06 && missed > 0.44, "{report}");
            assert!(later > 0.86, "{report}");
        }
    }
}

#[test]
fn the_fortune_is_that_of_betting_draw_by_draw() {
    let (fair, drawn) = ([0.5, 0.3, 0.2], [2, 2, 0, 2, 1, 2, 2, 2, 0, 2, 2, 2, 2]);
    let mut counts = [0u64; 3];
    let mut fortunes = watched::HEAD_STARTS.map(|start| (3.0 * start, 1.0));
    for (earlier, cell) in drawn.into_iter().enumerate() {
        for (start, fortune) in &mut fortunes {
            let stake = (*start * fair[cell] + counts[cell] as f64) / (*start + earlier as f64);
            *fortune *= stake / fair[cell];
        }
        counts[cell] += 1;
    }
    let mean = fortunes.iter().map(|(_, fortune)| fortune).sum::<f64>() / fortunes.len() as f64;
    let found = assess(Evidence::Watched(&[Grouped { counts: &counts, fair: &fair }])).unwrap();
    assert!(mean > 20.0 && (found.tail * mean - 1.0).abs() < 1e-7, "{mean}: {}", found.tail);
}

#[test]
fn the_bias_that_is_ruled_out_is_above_the_true_one_at_every_look() {
    let mut random = Random::new(1);
    for (outcomes, favourite) in [(2, 1.2), (11, 2.0)] {
        let bias = (favourite - 1.0) / outcomes as f64;
        let (mut misled, mut last) = (0, 0.0);
        for _ in 0..300 {
            let mut counts = vec![0; outcomes];
            let mut least: f64 = 1.0;
            for _ in 0..100 {
                draw(&mut random, &mut counts, 50, favourite);
                last = watched(&counts).largest_bias;
                least = least.min(last);
            }
            misled += u32::from(least < bias);
        }
        assert!(misled <= 15 && last < bias + 0.05, "{misled} of 300; {last}");
    }
}

#[test]
fn huge_counts_keep_their_verdict() {
    let [even, tilted] = [0, 100_000_000].map(|tilt| [10u64.pow(12) + tilt, 10u64.pow(12) - tilt]);
    for judged in [done, watched] {
        assert_eq!(judged(&even).verdict, Finding::Consistent);
        assert_eq!(judged(&tilted).verdict, Finding::Biased);
    }
}

#[test]
fn what_cannot_be_judged_is_refused() {
    let no_counts = Err(SampleError::NoCounts.into());
    assert_eq!(assess(Evidence::Done(&[])), no_counts);
    assert_eq!(assess(Evidence::Done(&[0, 0])), no_counts);
    assert_eq!(assess(Evidence::Watched(&[])), no_counts);
    assert!(matches!(assess(Evidence::Done(&[u64::MAX; 2])), Err(Error::Limit(_))));
    assert!(matches!(assess(Evidence::Done(&vec![1; 100_001])), Err(Error::Limit(_))));
    let good = Grouped { counts: &[1, 2], fair: &[0.5, 0.5] };
    for bad in [
        Grouped { fair: &[1.0], ..good },
        Grouped { fair: &[0.5, 0.6], ..good },
        Grouped { fair: &[1.5, -0.5], ..good },
        Grouped { fair: &[f64::NAN, 0.5], ..good },
        Grouped { counts: &[1, 1], ..good },
    ] {
        let refusal = Err(SampleError::UnfitGroupings.into());
        assert_eq!(assess(Evidence::Watched(&[good, bad])), refusal);
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn order_does_not_count_and_a_more_uneven_tally_is_rarer(
        mut counts in prop::collection::vec(1..5u64, 2..9),
    ) {
        let tail = done(&counts).tail;
        counts.sort_unstable();
        prop_assert_eq!(done(&counts).tail, tail);
        counts[0] -= 1;
        *counts.last_mut().unwrap() += 1;
        prop_assert!(done(&counts).tail < tail && tail <= 1.0);
    }
}
