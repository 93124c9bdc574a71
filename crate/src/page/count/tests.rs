use std::collections::HashSet;
use std::num::NonZeroU32;

use dashu_int::{IBig, UBig};

use super::*;
use crate::testing::partitions_of;

fn p(n: u32) -> UBig {
    crate::count::partitions(n).unwrap()
}

fn positive(number: u32) -> NonZeroU32 {
    number.try_into().unwrap()
}

#[test]
fn work_past_a_limit_is_refused() {
    let huge = positive(u32::MAX);
    assert!(growth(u32::MAX).is_err());
    assert!(euler_steps(u32::MAX).is_err() && divisor_sum_steps(u32::MAX).is_err());
    assert!(coin_table_steps(u32::MAX, false).is_err() && rademacher_steps(u32::MAX).is_err());
    assert!(Triangle::new(u32::MAX).is_err() && rank_classes(u32::MAX, positive(5)).is_err());
    assert!(residue_grid(positive(5), huge, huge).is_err() && rank_classes(4, huge).is_err());
}

#[test]
fn partial_sums_stay_within_the_bound() {
    for n in [2, 3, 100, 200, 1_001, 10_000] {
        let steps = rademacher_steps(n).unwrap().steps;
        assert!(steps.iter().all(|step| step.log_distance < step.log_bound), "n = {n}");
        assert!(steps.last().unwrap().rounds_right);
    }
    let hundred = rademacher_steps(100).unwrap().steps;
    assert_eq!(&hundred[0].term / 10_000, IBig::from(190_568_944));
    assert_eq!(&hundred[1].term / 10_000, IBig::from(348));
    assert!(!hundred[0].rounds_right);
    assert!(rademacher_steps(1).unwrap().steps.is_empty());
}

#[test]
fn steps_arrive_at_the_partition_numbers() {
    for steps in [euler_steps(200).unwrap(), divisor_sum_steps(200).unwrap()] {
        assert!(steps.iter().all(|step| p(step.n) == UBig::from(step.value as u64)));
    }
    let terms = |step: &RecurrenceStep| -> Vec<_> {
        step.terms.iter().map(|term| (term.offset, term.weight * term.value)).collect()
    };
    assert_eq!(terms(&euler_steps(8).unwrap()[7]), [(1, 15), (2, 11), (5, -3), (7, -1)]);
    assert_eq!(terms(&divisor_sum_steps(4).unwrap()[3]), [(1, 3), (2, 6), (3, 4), (4, 7)]);
    for (coin, row) in (0..).zip(coin_table_steps(12, false).unwrap()) {
        for (amount, ways) in (0..).zip(row) {
            let listed = partitions_of(amount).into_iter().filter(|p| p.largest() <= coin);
            assert_eq!(ways, listed.count() as u64);
        }
    }
}

#[test]
fn the_misprinted_coin_table_gives_67_for_8() {
    assert_eq!(coin_table_steps(8, true).unwrap()[8][8], 67);
    assert_eq!(coin_table_steps(8, false).unwrap()[8][8], 22);
}

#[test]
fn the_triangle_splits_every_list_in_two() {
    let triangle = Triangle::new(18).unwrap();
    for n in 1..=18 {
        let all = partitions_of(n);
        assert_eq!(triangle.rows[n as usize].sum as usize, all.len());
        for k in 1..=n {
            let split = triangle.split(n, k, u32::MAX);
            for (branch, ends_in_one) in split.branches.iter().zip([true, false]) {
                let expected = all.iter().filter(|p| p.length() == k);
                let expected = expected.filter(|p| (p.part(k - 1) == 1) == ends_in_one);
                assert_eq!(branch.partitions.iter().collect::<HashSet<_>>(), expected.collect());
                assert_eq!(branch.partitions.len() as u32, branch.parent.count);
            }
            let by_largest = all.iter().filter(|p| p.largest() == k).count();
            assert_eq!((split.branches.len(), split.cell.count as usize), (2, by_largest));
        }
    }
}

#[test]
fn functions_that_cannot_refuse_take_any_argument() {
    let triangle = Triangle::new(5).unwrap();
    for (n, k) in [(6, 2), (u32::MAX, 1), (u32::MAX, u32::MAX)] {
        assert_eq!((triangle.get(n, k), triangle.count(n, k)), (None, 0));
        assert!(triangle.split(n, k, u32::MAX).branches.is_empty());
    }
    assert_eq!(estimate_error(u32::MAX, &UBig::ZERO), Some(f64::INFINITY));
}

#[test]
fn the_triangle_has_its_classroom_examples() {
    let triangle = Triangle::new(60).unwrap();
    let parents = |n, k| -> Vec<_> {
        let branches = triangle.split(n, k, 0).branches;
        branches
            .iter()
            .map(|branch| (branch.parent.n, branch.parent.k, branch.parent.count))
            .collect()
    };
    assert_eq!(parents(12, 4), [(11, 3, 10), (8, 4, 5)]);
    assert_eq!(parents(18, 5), [(17, 4, 39), (13, 5, 18)]);
    assert_eq!(triangle.count(15, 5), 30);
    assert_eq!(UBig::from(triangle.rows[60].sum), p(60));
    // Parts of at most k: f(n,k) = P(n + k, k).
    for (k, row) in (0..).zip(coin_table_steps(30, false).unwrap()) {
        assert!((0..).zip(row).all(|(n, ways)| ways == u64::from(triangle.count(n + k, k))));
    }
    for (n, k) in [(0, 0), (5, 0), (5, 6), (61, 2), (u32::MAX, u32::MAX)] {
        let split = triangle.split(n, k, 9);
        assert!(split.branches.is_empty() && split.arrows.is_empty());
    }
}

#[test]
fn the_whole_recursion_has_one_path_for_each_partition() {
    fn paths(cell: TriangleCell, arrows: &[[TriangleCell; 2]]) -> u32 {
        let parents = arrows.iter().filter(|[child, _]| *child == cell);
        parents.map(|&[_, parent]| paths(parent, arrows)).sum::<u32>().max(1)
    }
    let split = Triangle::new(18).unwrap().split(18, 5, 0);
    assert_eq!(paths(split.cell, &split.arrows), 57);
}

#[test]
fn growth_keeps_within_its_bounds() {
    let points = growth(10_000).unwrap();
    assert!(points.len() < 300 && points.last().unwrap().n == 10_000);
    assert!(points.is_sorted_by(|a, b| a.count < b.count));
    for point in &points {
        assert!(point.log_count <= point.log_fibonacci && point.estimate_error > 0.0);
        assert!(point.n < 3 || point.log_count < point.log_compositions);
    }
    let plain = |logarithm: f64| 10f64.powf(logarithm).round();
    let points = growth(100).unwrap();
    let ten = &points[9];
    assert_eq!(
        [ten.log_count, ten.log_fibonacci, ten.log_compositions].map(plain),
        [42., 89., 512.]
    );
    assert_eq!(plain(points[99].log_estimate), 199_280_893.0);
    assert!((points[99].estimate_error - 0.045_714).abs() < 1e-6);
    assert!(growth(0).unwrap().is_empty());
}

#[test]
fn the_grid_shows_ramanujans_congruences_and_no_others() {
    for modulus in 2..=13 {
        let grid = residue_grid(positive(modulus), positive(modulus), positive(40)).unwrap();
        let expected = [(5, 4), (7, 5), (11, 6)].into_iter().filter(|&(m, _)| m == modulus);
        assert_eq!(grid.zero_columns, expected.map(|(_, column)| column).collect::<Vec<_>>());
    }
}

#[test]
fn rank_classes_agree_with_listing() {
    for (n, modulus) in (0..=20).flat_map(|n| [1, 2, 5, 7, 11].map(|modulus| (n, modulus))) {
        let found = rank_classes(n, positive(modulus)).unwrap();
        for (remainder, class) in (0..).zip(found.classes) {
            let mut listed = partitions_of(n);
            listed.retain(|p| (p.largest() + modulus * n - p.length()) % modulus == remainder);
            assert_eq!(class.count, listed.len().into());
            assert_eq!(class.partitions.len(), if n <= 9 { listed.len() } else { 0 });
            assert!(class.partitions.iter().all(|partition| listed.contains(partition)));
        }
    }
    let even = |n, modulus| rank_classes(n, positive(modulus)).unwrap().even;
    assert!((0..40).all(|k| even(5 * k + 4, 5) && even(7 * k + 5, 7)));
    assert!(!even(6, 11));
}
