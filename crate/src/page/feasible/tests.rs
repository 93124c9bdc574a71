use std::cell::Cell;

use super::decoding::decode;
use super::race::Lane;
use super::recursion::recursion;
use super::set::{Draws, FeasibleSet};
use super::survey::{Densities, Measure, appraise, measured};
use super::validation::{Survey, Validation};
use crate::feasible::{Statistics, statistics};
use crate::rules::tests::members;
use crate::sample::SamplerId;

const fn set(total: u32, parts: u32, zeros: bool) -> FeasibleSet {
    FeasibleSet { total, parts, zeros }
}

#[test]
fn every_x_decodes_to_its_member_through_lines_that_add_up() {
    for set in
        [set(18, 5, false), set(9, 4, true), set(3, 5, true), set(4, 4, false), set(7, 1, false)]
    {
        let all = set.members(members(set.total, &set.rules()));
        for (index, member) in all.iter().enumerate() {
            let lines = decode(set, Some((index + 1).into()), 0, &mut |_| {}).unwrap().lines;
            assert!(lines.iter().map(|line| &line.part).eq(member));
            for (row, line) in lines.iter().enumerate() {
                for stretch in &line.stretches {
                    let ways = all
                        .iter()
                        .filter(|it| it[..row] == member[..row] && it[row] <= stretch.most);
                    assert_eq!(stretch.last, ways.count().into());
                }
                assert_eq!(line.stretches.last().unwrap().last, line.count);
            }
        }
        for x in [0, all.len() + 1] {
            assert!(decode(set, Some(x.into()), 0, &mut |_| {}).is_err());
        }
    }
}

#[test]
fn a_long_line_keeps_the_taken_part_apart() {
    for line in decode(set(2000, 12, false), None, 1, &mut |_| {}).unwrap().lines {
        assert!(line.stretches.len() <= 50 && line.stretches.last().unwrap().end == 1.0);
        assert!(line.stretches.iter().any(|it| (it.least, it.most) == (line.part, line.part)));
    }
}

#[test]
fn the_recursion_and_the_shortcut_match_brute_force() {
    let sets = (0..20 * 9 * 2).map(|i| set(1 + i % 20, 1 + i / 20 % 9, i >= 20 * 9));
    for set in sets.filter(|set| set.check().is_ok()) {
        let all = set.members(members(set.total, &set.rules()));
        for part in 0..=set.total + 1 {
            let beginning = all.iter().filter(|it| it[0] == part).count();
            let Ok(found) = recursion(set, part) else {
                assert_eq!(beginning, 0);
                continue;
            };
            let capped = || all.iter().filter(|it| it[0] <= part);
            for term in &found.terms {
                let copies =
                    |it: &&Vec<u32>| it.iter().filter(|&&each| each == part).count() as u32;
                let ways = capped().filter(|it| (term.least..=term.most).contains(&copies(it)));
                assert!(term.ways == ways.count().into() && !term.ways.is_zero(), "{set:?} {part}");
            }
            assert_eq!(found.count, capped().count().into());
            assert_eq!(found.count, found.terms.iter().map(|term| &term.ways).sum());
            assert_eq!(found.beginning, beginning.into());
            let others = FeasibleSet { total: set.total - part, parts: set.parts - 1, ..set };
            assert_eq!(found.shortcut, members(others.total, &others.rules()).len().into());
            assert_eq!(found.shortcut == found.beginning, part >= found.shortcut_from);
        }
    }
}

fn survey(set: FeasibleSet, samples: u32, paired: bool) -> Survey {
    let mut validation = Validation::new(set, samples, paired, 1, &mut |_| {}).unwrap();
    while !validation.advance(&mut |_| {}).unwrap().finished {}
    validation.survey
}

#[test]
fn paired_samples_are_those_of_the_two_samplers_unless_discarding_is_hopeless() {
    let small = set(30, 7, false);
    let Densities { grid, samples, discarding, .. } = survey(small, 12, true).evenness;
    let curves = |draws: Vec<Vec<u32>>| Measure::Evenness.curves(grid, &measured(&draws));
    assert_eq!(samples, curves(Draws::new(small, 1).take(6000, &mut |_| {}).unwrap()));
    let mut reject = small.sampler(SamplerId::Reject, 1, &mut |_| {}).unwrap();
    assert_eq!(discarding, curves((0..6000).map(|_| reject.draw().to_vec()).collect()));

    for (set, has_rate) in [(set(300, 3, false), true), (set(50_001, 2, false), false)] {
        let Survey { hopeless, attempts_log10, median, .. } = survey(set, 2, true);
        assert!(hopeless && median.samples.len() == 2 && median.discarding.is_empty());
        assert_eq!(attempts_log10.is_some(), has_rate);
    }
}

/// Half the area between two curves, which is 1 for curves that do not overlap.
fn distance(densities: &Densities, one: &[f64], other: &[f64]) -> f64 {
    let step = (densities.grid.high - densities.grid.low) / (one.len() - 1) as f64;
    one.iter().zip(other).map(|(one, other)| (one - other).abs() * step / 2.0).sum()
}

#[test]
fn samples_follow_the_whole_set_and_a_biased_one_does_not() {
    let set = set(40, 8, false);
    let found = survey(set, 5, false);
    for densities in [&found.evenness, &found.skewness, &found.median] {
        let whole = densities.whole.as_ref().unwrap();
        assert!((distance(densities, whole, &vec![0.0; whole.len()]) - 0.5).abs() < 0.005);
        for sample in densities.samples.iter().chain([&densities.discarding[0]]) {
            assert!(distance(densities, whole, sample) < 0.09);
        }
    }
    let mut slicer = crate::sample::Sampler::new(
        &crate::sample::Spec::new(SamplerId::Slice, 40),
        1,
        &mut |_| {},
    )
    .unwrap();
    let sliced = std::iter::repeat_with(|| slicer.draw().to_vec()).filter(|parts| parts.len() == 8);
    let values: Vec<_> = sliced.take(500).map(|parts| Statistics::of(&parts).evenness).collect();
    let Densities { grid, whole, .. } = &found.evenness;
    assert!(distance(&found.evenness, whole.as_ref().unwrap(), &grid.curve(&values)) > 0.15);
}

#[test]
fn percentiles_are_close_to_those_in_the_whole_set() {
    let found = appraise(&[3, 0, 14, 1, 5, 2, 5], false, 1, &mut |_| {}).unwrap();
    assert_eq!(found.set, set(30, 6, false));
    assert!(found.ranks.iter().map(|rank| rank.place).eq([2, 4, 6, 0, 5, 3]));
    let all = members(30, &found.set.rules());
    let lower =
        all.iter().filter(|it| statistics(it).unwrap().evenness < found.evenness.observed.unwrap());
    let exact = lower.count() as f64 / all.len() as f64;
    assert!((found.evenness.percentile.unwrap() - exact).abs() < 0.06);

    let only = appraise(&[1, 1, 1], false, 1, &mut |_| {}).unwrap();
    assert_eq!((only.evenness.percentile, only.skewness.percentile), (Some(0.5), None));
    for counts in [&[][..], &[0, 0], &[u64::MAX, 5]] {
        assert!(appraise(counts, true, 1, &mut |_| {}).is_err());
    }
}

#[test]
fn a_set_too_large_for_tables_is_drawn_by_divide_and_conquer() {
    let mut stream = Draws::new(set(900_000, 60, true), 1);
    let draws = stream.take(3, &mut |_| {}).unwrap();
    assert_eq!(stream.sampler(), SamplerId::Boltzmann);
    assert_ne!(stream.take(3, &mut |_| {}).unwrap(), draws);
    assert!(draws.iter().all(|draw| draw.len() == 60 && draw.iter().sum::<u32>() == 900_000));
}

#[test]
fn a_lane_stops_at_its_goal_or_when_its_time_is_up() {
    let ticks = Cell::new(0.0);
    let now = || ticks.replace(ticks.get() + 1.0);
    let run = |id| {
        let mut lane = Lane::new(set(300, 10, false), id, 100, 1, &now).unwrap();
        lane.advance(20.0, &now);
        assert!(lane.progress.opening.into_iter().eq(0..lane.progress.draws.into()));
        (lane.progress.draws, lane.progress.attempts)
    };
    assert_eq!(run(SamplerId::Unrank), (100, 100));
    assert_eq!(run(SamplerId::Reject), (0, 19 * 16));
}
