use std::collections::BTreeMap;

use dashu_int::UBig;
use dashu_ratio::RBig;
use proptest::prelude::*;

use super::*;
use crate::page::count::Triangle;
use crate::sample::{SamplerId, Spec, law};
use crate::testing::{partitions_of, seeded};
use crate::{Error, Partition};

pub(crate) type Attempt = std::result::Result<Vec<u32>, Halt>;

type Algorithm = fn(u32, &mut Dice) -> Attempt;

pub(crate) const ALGORITHMS: [(SamplerId, Algorithm); 5] = [
    (SamplerId::Slice, slice),
    (SamplerId::CornerWalk, corner_walk),
    (SamplerId::LargestFirst, largest_first),
    (SamplerId::NijenhuisWilf, nijenhuis_wilf),
    (SamplerId::CoinFlip, |n, dice| coins(n, dice, (1, 2), true)),
];

fn rest(n: u32, parts: &[u32]) -> Option<u32> {
    Some(n - parts.iter().sum::<u32>()).filter(|&rest| rest > 0)
}

fn slice(n: u32, dice: &mut Dice) -> Attempt {
    let mut parts = Vec::new();
    while let Some(rest) = rest(n, &parts) {
        parts.push(dice.roll(rest)?);
    }
    Ok(parts)
}

fn corner_walk(n: u32, dice: &mut Dice) -> Attempt {
    let mut diagram = Partition::default();
    for _ in 0..n {
        let corners: Vec<_> = diagram.free_corners().collect();
        diagram = diagram.with_cell(*dice.pick(&corners)?).unwrap();
    }
    Ok(diagram.into())
}

fn largest_first(n: u32, dice: &mut Dice) -> Attempt {
    let (triangle, mut parts) = (Triangle::new(n).unwrap(), Vec::new());
    while let Some(rest) = rest(n, &parts) {
        let sizes: Vec<u32> = (1..=*parts.last().unwrap_or(&n)).collect();
        parts.push(*dice.pick_weighted(&sizes, sizes.iter().map(|&k| triangle.count(rest, k)))?);
    }
    Ok(parts)
}

fn nijenhuis_wilf(n: u32, dice: &mut Dice) -> Attempt {
    let (triangle, mut parts) = (Triangle::new(n).unwrap(), Vec::new());
    while let Some(rest) = rest(n, &parts) {
        let pairs: Vec<_> = (1..=rest).flat_map(|d| (1..=rest / d).map(move |j| (d, j))).collect();
        let weights = pairs.iter().map(|(d, j)| d * triangle.rows[(rest - j * d) as usize].sum);
        let &(d, j) = dice.pick_weighted(&pairs, weights)?;
        parts.extend((0..j).map(|_| d));
    }
    Ok(parts)
}

fn coins(n: u32, dice: &mut Dice, (wins, out_of): (u64, u64), restarts: bool) -> Attempt {
    let mut rows = vec![1; n.min(1) as usize];
    for _ in 1..n {
        if dice.coin(wins, out_of)? {
            *rows.last_mut().unwrap() += 1;
        } else {
            rows.push(1);
        }
        if restarts && !rows.is_sorted_by(|above, row| above >= row) {
            return dice.restart();
        }
    }
    Ok(rows)
}

fn fristedt(n: u32, dice: &mut Dice, (above, below): (u64, u64)) -> Attempt {
    let (mut parts, mut sum) = (Vec::new(), 0);
    for size in 1..=n {
        while dice.coin(above.pow(size), below.pow(size))? {
            parts.push(size);
            sum += size;
            if sum > n {
                return dice.restart();
            }
        }
    }
    if sum < n { dice.restart() } else { Ok(parts) }
}

fn over(numerator: u64, denominator: u64) -> RBig {
    RBig::from(numerator) / RBig::from(denominator)
}

fn value(fraction: &Fraction) -> RBig {
    RBig::from_parts(fraction.numerator.clone(), fraction.denominator.clone())
}

fn chances(law: &ProgramLaw) -> BTreeMap<Vec<u32>, RBig> {
    let chance = |row: &LawRow| RBig::from_parts(row.numerator.clone(), row.denominator.clone());
    law.rows.iter().map(|row| (row.outcome.clone(), chance(row))).collect()
}

fn normalised(weights: BTreeMap<Vec<u32>, RBig>) -> BTreeMap<Vec<u32>, RBig> {
    let total = weights.values().fold(RBig::ZERO, |sum, weight| sum + weight);
    weights.into_iter().map(|(parts, weight)| (parts, weight / &total)).collect()
}

fn in_proportion(n: u32, weight: impl Fn(&Partition) -> u64) -> BTreeMap<Vec<u32>, RBig> {
    let weighed = |partition: Partition| (partition.parts().to_vec(), weight(&partition).into());
    normalised(partitions_of(n).into_iter().map(weighed).collect())
}

fn refusal(n: u32, program: impl FnMut(&mut Dice) -> Attempt) -> ProgramError {
    match law_of(n, program) {
        Err(Error::Program(error)) => error,
        other => panic!("{other:?}"),
    }
}

#[test]
fn the_five_algorithms_have_their_built_in_laws() {
    for (place, (sampler, program)) in ALGORITHMS.into_iter().enumerate() {
        for n in 0..=9 {
            let found = law_of(n, |dice| program(n, dice)).unwrap();
            assert_eq!(found.rows, law(&Spec::new(sampler, n)).unwrap(), "{sampler:?} {n}");
            assert!(found.complete);
            assert_eq!(found.verdict == Fairness::Fair, place >= 2 || n <= 2, "{sampler:?} {n}");
        }
    }
    // Standard Young tableaux with 9 cells are as many as the involutions of 9 things.
    assert_eq!(law_of(9, |dice| corner_walk(9, dice)).unwrap().paths, 2620);
}

#[test]
fn sorting_in_place_of_restarts_counts_arrangements() {
    let factorial = |k: u32| (1..=u64::from(k)).product::<u64>();
    for n in 1..=10 {
        let arrangements = |partition: &Partition| {
            let repeats: u64 = partition.multiplicities().map(|(_, m)| factorial(m)).product();
            factorial(partition.length()) / repeats
        };
        let found = law_of(n, |dice| coins(n, dice, (1, 2), false)).unwrap();
        assert_eq!(chances(&found), in_proportion(n, arrangements));
        assert_eq!(value(&found.choices_per_draw), (n - 1).into());
    }
}

#[test]
fn a_missing_partition_is_a_bias_and_endless_restarts_are_no_law() {
    let two_of_three = law_of(3, |dice| dice.pick(&[vec![3], vec![1, 2]]).cloned()).unwrap();
    assert_eq!((two_of_three.complete, two_of_three.verdict), (true, Fairness::Biased));
    assert_eq!(
        refusal(3, |dice| dice.roll(3).and_then(|_| dice.restart())),
        ProgramError::AlwaysRestarts
    );
}

#[test]
fn a_bias_far_below_a_float_is_found() {
    let heavy = UBig::from(10u8).pow(100);
    let weights = [heavy.clone(), heavy + 1u8];
    let found =
        law_of(2, |dice| dice.pick_weighted(&[vec![2], vec![1, 1]], weights.clone()).cloned());
    assert_eq!(found.unwrap().verdict, Fairness::Biased);
}

#[test]
fn loops_that_retry_get_tight_bounds_and_are_never_called_fair() {
    let retrying = |dice: &mut Dice| loop {
        // The first answer, which the search tries first, never leaves the loop.
        if let side @ 4.. = dice.roll(6)? {
            return Ok(partitions_of(3)[side as usize - 4].parts().to_vec());
        }
    };
    let found = law_within(3, Budget::paths(3000), retrying).unwrap();
    assert_eq!((found.complete, found.verdict, found.paths), (false, Fairness::Undecided, 3000));
    assert!(value(&found.unexplored) < over(1, 64), "likely paths come first");
    for lower in chances(&found).into_values() {
        assert!(lower < over(1, 3) && lower + value(&found.unexplored) > over(1, 3));
    }

    let parity = law_of(2, |dice| {
        let mut even = true;
        while dice.coin(1, 2)? {
            even = !even;
        }
        Ok(if even { vec![2] } else { vec![1, 1] })
    });
    let parity = parity.unwrap();
    assert_eq!((parity.complete, parity.verdict), (false, Fairness::Biased));
    assert_eq!(value(&parity.unexplored), RBig::ONE / (UBig::ONE << 1000));
}

#[test]
fn a_huge_die_costs_only_the_budget() {
    let found = law_within(1, Budget::paths(5), |dice| dice.roll(u32::MAX).map(|_| vec![1]));
    assert_eq!(chances(&found.unwrap())[&vec![1]], over(5, u32::MAX.into()));
}

#[test]
fn a_search_cut_short_brackets_the_chances_of_a_large_n() {
    /// Any of the parts may have been cut first, each with the chance 1/n.
    fn exact(parts: &[u32], known: &mut BTreeMap<Vec<u32>, RBig>) -> RBig {
        if let Some(chance) = known.get(parts) {
            return chance.clone();
        }
        let firsts = (0..parts.len()).filter(|&at| at == 0 || parts[at - 1] != parts[at]);
        let rests = firsts.map(|at| exact(&[&parts[..at], &parts[at + 1..]].concat(), known));
        let chance =
            rests.fold(RBig::ZERO, |sum, rest| sum + rest) / RBig::from(parts.iter().sum::<u32>());
        known.insert(parts.to_vec(), chance.clone());
        chance
    }
    let found = law_within(60, Budget::paths(5_000), |dice| slice(60, dice)).unwrap();
    assert_eq!((found.paths, found.verdict), (5_000, Fairness::Biased));
    let (chances, mut known) = (chances(&found), BTreeMap::from([(vec![], RBig::ONE)]));
    for (parts, chance) in chances.iter().filter(|(parts, _)| parts.len() <= 8) {
        let exact = exact(parts, &mut known);
        assert!(*chance <= exact && exact <= chance + value(&found.unexplored), "{parts:?}");
    }
    // The likely paths come first, so nothing is missing from these.
    for parts in [vec![60], vec![59, 1], vec![30, 30]] {
        assert_eq!(chances[&parts], exact(&parts, &mut known));
    }
}

#[test]
fn a_swallowed_halt_proves_nothing_false() {
    let swallowed = law_of(2, |dice| {
        if dice.coin(1, 2)? {
            let _ = dice.restart::<()>();
            return Ok(vec![2]);
        }
        Ok(vec![1, 1])
    });
    assert_eq!(chances(&swallowed.unwrap()), BTreeMap::from([(vec![1, 1], RBig::ONE)]));
    let retried = law_of(6, |dice| {
        loop {
            if let Ok(parts) = coins(6, dice, (1, 2), true) {
                return Ok(parts);
            }
        }
    });
    assert_eq!(retried, law_of(6, |dice| coins(6, dice, (1, 2), true)));
    let bad = refusal(1, |dice| Ok(vec![dice.roll(0).unwrap_or(1)]));
    assert_eq!(bad, ProgramError::BadDie { call: "roll(0)".into(), fault: DieFault::Sides });
}

#[test]
fn kept_state_is_refused() {
    let programs: [fn(u32, &mut Dice) -> Attempt; 5] = [
        |runs, _| Ok(if runs % 2 == 0 { vec![2] } else { vec![1, 1] }),
        |runs, _| Ok(if runs < 100 { vec![2] } else { vec![1, 1] }),
        |runs, dice| dice.roll(2 + runs % 2).map(|_| vec![2]),
        |runs, dice| if runs < 3 { dice.roll(2).map(|_| vec![2]) } else { Ok(vec![2]) },
        |runs, dice| if runs % 3 == 0 { dice.restart() } else { Ok(vec![2]) },
    ];
    for program in programs {
        let mut runs = 0;
        let counted = |dice: &mut Dice| {
            runs += 1;
            program(runs, dice)
        };
        assert_eq!(refusal(2, counted), ProgramError::NotRepeatable);
    }
}

#[test]
fn a_wrong_result_comes_with_its_choices() {
    let wrong = refusal(3, |dice| {
        Ok(if dice.roll(50)? == 7 && dice.coin(1, 3)? { vec![2, 2] } else { vec![3] })
    });
    assert_eq!(
        wrong.to_string(),
        "The program returned [2, 2] after roll(50) → 7, coin(1, 3) → true. That adds up to 4, not to 3."
    );
    assert!(matches!(refusal(3, |_| Ok(vec![3, 0])), ProgramError::NoPartition { .. }));
    assert!(matches!(refusal(3, |_| Ok(vec![u32::MAX, 4])), ProgramError::OtherSum { .. }));
    for sides in [1, 2] {
        assert_eq!(
            refusal(3, |dice| loop {
                dice.roll(sides)?;
            }),
            ProgramError::EndlessChoices
        );
    }
}

/// A program as data, whose law plain recursion gives.
#[derive(Debug, Clone)]
enum Tree {
    /// The index of a partition of 3, or 3 for a restart.
    End(usize),
    Pick(Vec<(u64, Tree)>),
}

impl Tree {
    fn any() -> impl Strategy<Value = Self> {
        (0..4usize).prop_map(Self::End).prop_recursive(5, 60, 4, |inner| {
            // Large weights make paths rare enough to be put aside.
            let weight = prop_oneof![0..4u64, Just(1000)];
            prop::collection::vec((weight, inner), 1..5).prop_map(|mut options| {
                options[0].0 += 1;
                Self::Pick(options)
            })
        })
    }

    fn play(&self, dice: &mut Dice) -> Attempt {
        match self {
            Self::End(3) => dice.restart(),
            Self::End(index) => Ok(partitions_of(3)[*index].parts().to_vec()),
            Self::Pick(options) => {
                dice.pick_weighted(options, options.iter().map(|each| each.0))?.1.play(dice)
            }
        }
    }

    /// Adds the chances of the four ends, and in a fifth place the expected choices.
    fn weigh(&self, chance: RBig, sums: &mut [RBig; 5]) {
        match self {
            Self::End(index) => sums[*index] += chance,
            Self::Pick(options) => {
                if options.iter().filter(|each| each.0 > 0).count() > 1 {
                    sums[4] += &chance;
                }
                let total = options.iter().map(|each| each.0).sum();
                options
                    .iter()
                    .for_each(|(weight, next)| next.weigh(&chance * over(*weight, total), sums));
            }
        }
    }
}

#[test]
fn paths_that_are_put_aside_count_once() {
    // Twenty rare choices in a row: the run is put aside several times on its way down.
    let found = law_of(2, |dice| {
        for step in 0..20 {
            if dice.roll(40)? > if step < 4 { 2 } else { 1 } {
                return Ok(vec![2]);
            }
        }
        Ok(vec![1, 1])
    });
    let found = found.unwrap();
    assert!(found.complete);
    assert_eq!(chances(&found)[&vec![1, 1]], RBig::from(16) / UBig::from(40u8).pow(20));
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn a_bent_coin_weighs_by_the_number_of_parts(n in 1..10u32, wins in 1..6u64, losses in 1..6u64) {
        let found = law_of(n, |dice| coins(n, dice, (wins, wins + losses), true)).unwrap();
        let weight = |each: &Partition| wins.pow(n - each.length()) * losses.pow(each.length() - 1);
        prop_assert_eq!(chances(&found), in_proportion(n, weight));
        let kept = over(partitions_of(n).iter().map(weight).sum(), (wins + losses).pow(n - 1));
        prop_assert_eq!(value(&found.restart_chance), RBig::ONE - kept);
        prop_assert_eq!(found.verdict == Fairness::Fair, wins == losses || n == 1);
    }

    #[test]
    fn fristedts_coins_are_fair_for_any_x(n in 1..9u32, above in 1..8u64, gap in 1..4u64) {
        let found = law_of(n, |dice| fristedt(n, dice, (above, above + gap))).unwrap();
        prop_assert_eq!(found.verdict, Fairness::Fair);
        let power = |size: u32| over(above.pow(size), (above + gap).pow(size));
        let each = (1..=n).fold(power(n), |product, size| product * (RBig::ONE - power(size)));
        let kept = each * RBig::from(partitions_of(n).len());
        prop_assert_eq!(value(&found.restart_chance), RBig::ONE - kept);
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn any_tree_has_its_law_and_any_budget_true_bounds(tree in Tree::any(), paths in 0..12u64) {
        let mut sums = [const { RBig::ZERO }; 5];
        tree.weigh(RBig::ONE, &mut sums);
        let kept = RBig::ONE - &sums[3];
        let whole = law_of(3, |dice| tree.play(dice));
        if kept.is_zero() {
            prop_assert_eq!(whole, Err(ProgramError::AlwaysRestarts.into()));
            return Ok(());
        }
        let (whole, part) = (whole?, law_within(3, Budget::paths(paths), |dice| tree.play(dice))?);
        prop_assert_eq!(value(&whole.choices_per_draw), &sums[4] / &kept);
        prop_assert_eq!(whole.verdict == Fairness::Fair, sums[0] == sums[1] && sums[1] == sums[2]);
        for (partition, sum) in partitions_of(3).iter().zip(&sums) {
            let of = |law| chances(law).remove(partition.parts()).unwrap_or_default();
            prop_assert_eq!(of(&whole), sum / &kept);
            prop_assert!(of(&part) <= of(&whole) && of(&whole) <= of(&part) + value(&part.unexplored));
        }
        prop_assert_eq!(part.complete, paths >= whole.paths);
        prop_assert!([whole.verdict, Fairness::Undecided].contains(&part.verdict));
        prop_assert!(value(&part.choices_per_draw) <= value(&whole.choices_per_draw));
    }
}
