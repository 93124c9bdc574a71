use std::f64::consts::PI;

use dashu_float::DBig;

use super::functions::{exp_of_minus, pi_times_root};
use super::roots::{inverse_root, root_of_unity, square_root};
use super::waves::Waves;
use super::*;
use crate::count::partition_numbers;

/// Asserts that `ball` holds the far more precise `truth`, and is good to about `bits` bits.
fn assert_holds(ball: &Ball, truth: &Ball, bits: usize) {
    assert!(ball.plus(&truth.times_whole(-1)).size() <= ball.error());
    assert!(ball.error() - truth.size() < 8.0 - bits as f64, "{} at {bits}", ball.error());
}

/// A positive decimal number, to 2,000 binary places.
fn from_decimal(number: DBig) -> Ball {
    let scaled = number * DBig::from(UBig::ONE << 2000);
    Ball::exact(scaled.to_int().value(), -2000)
}

fn agrees_with_euler(limit: u32, chosen: impl Fn(u32) -> bool) {
    for (n, expected) in (0..).zip(partition_numbers(limit).unwrap()).filter(|&(n, _)| chosen(n)) {
        assert_eq!(partition_number(n, &mut |_| {}), expected, "p({n})");
        if n >= 2 {
            let count = terms_needed(n);
            let first_try = sum(n, count, count.ilog2() as usize + 4, &mut |_| {});
            assert!(first_try.error() < -3.0, "p({n}) needs a second try");
        }
    }
}

#[test]
fn a_share_of_all_n_to_20_000_agrees_with_euler() {
    agrees_with_euler(20_000, |n| n <= 1_100 || n % 41 == 0 || n == 11_269);
}

#[test]
#[ignore = "the full sweep; run it with --ignored"]
fn every_n_to_20_000_agrees_with_euler() {
    agrees_with_euler(20_000, |_| true);
}

#[test]
fn the_waves_multiply_to_the_sum_of_cosines() {
    for n in (1..60).chain([599, 1_001, 1_000_000_000, u32::MAX]) {
        let mut waves = Waves::new(n);
        for k in 1..=250u64 {
            let direct: f64 = (0..2 * k)
                .filter(|l| ((3 * l * l + l) / 2 + u64::from(n)).is_multiple_of(k))
                .map(|l| (-1f64).powi(l as i32) * ((6 * l + 1) as f64 * PI / (6 * k) as f64).cos())
                .sum();
            let product = waves.of_term(k as u32).map_or(0.0, |waves| {
                -0.5 * waves.iter().map(|wave| 2.0 * wave.value()).product::<f64>()
            });
            assert!((direct - product).abs() < 1e-9, "n = {n}, k = {k}");
        }
    }
}

#[test]
fn pi_has_its_known_digits() {
    let pi = |bits| pi_times_root(1, bits);
    let digits =
        "3.14159265358979323846264338327950288419716939937510582097494459230781640628620899";
    let truth = from_decimal(digits.parse().unwrap());
    for bits in [20, 47, 100, 200] {
        assert_holds(&pi(bits), &truth, bits);
    }
    assert_holds(&pi(3_000), &pi(9_000), 3_000);
}

#[test]
fn exponentials_and_their_roots_agree_with_another_library() {
    let exp = |x: i32| from_decimal(DBig::from(x).with_precision(500).value().exp());
    for bits in [25, 64, 300, 1_000] {
        let decay = exp_of_minus(&Ball::exact(210, 0), bits, &mut |_| {});
        assert_holds(&decay, &exp(-210), bits);
        for degree in [1, 2, 7, 210] {
            assert_holds(&inverse_root(&decay, degree as u32, bits), &exp(210 / degree), bits);
        }
        let root_two = DBig::from(2).with_precision(500).value().sqrt();
        let power = exp_of_minus(&square_root(2, bits + 4), bits, &mut |_| {});
        assert_holds(&power, &from_decimal((-root_two).exp()), bits);
    }
}

#[test]
fn a_fifth_of_a_turn_gives_the_golden_ratio() {
    let truth = square_root(5, 4_000).plus(&Ball::exact(-1, 0)).shifted(-2);
    for bits in [20, 90, 1_000] {
        assert_holds(&root_of_unity(1, 5, bits).real_part(), &truth, bits);
        assert_holds(&root_of_unity(125, 625, bits).real_part(), &truth, bits);
    }
}

#[test]
fn every_term_holds_its_more_precise_value() {
    for n in [2, 100, 11_269, 3_000_000] {
        let mut rough = Terms::new(n, 10, &mut |_| {});
        let mut fine = Terms::new(n, 200, &mut |_| {});
        for k in 1..=terms_needed(n) {
            if let (Some(rough), Some(fine)) = (rough.term(k), fine.term(k)) {
                assert!(rough.plus(&fine.times_whole(-1)).size() <= rough.error(), "{n}, {k}");
                assert!(rough.error() <= -9.99 && fine.error() < -190.0, "{n}, {k}");
            }
        }
    }
}
