use super::CountingMethod::{Coins, Divisors, Euler, Rademacher};
use super::*;
use crate::testing::{partitions_of, reference};

const METHODS: [CountingMethod; 4] = [Coins, Euler, Divisors, Rademacher];

fn p(n: u32) -> UBig {
    partitions(n).unwrap()
}

#[test]
fn four_methods_agree_with_listing_and_the_reference() {
    let listed = (0..=20).map(|n| (n, partitions_of(n).len().to_string()));
    let known = reference("partitionNumbers").into_iter().map(|case| {
        (case["n"].as_u64().unwrap() as u32, case["count"].as_str().unwrap().to_string())
    });
    for (n, expected) in listed.chain(known) {
        assert_eq!(p(n).to_string(), expected);
        for method in METHODS.into_iter().filter(|method| n < 2_000 || method.limit().max > 20_000)
        {
            assert_eq!(method.count(n, &mut |_| {}).unwrap().to_string(), expected, "{method:?}");
        }
    }
}

#[test]
fn large_values_agree_with_the_reference() {
    for case in reference("largePartitionNumbers") {
        let mut shares = vec![0.0];
        let n = case["n"].as_u64().unwrap() as u32;
        let digits = partition_number(n, &mut |share| shares.push(share)).unwrap().to_string();
        assert_eq!(digits.len() as u64, case["digits"].as_u64().unwrap());
        assert!(digits.starts_with(case["head"].as_str().unwrap()));
        assert!(digits.ends_with(case["tail"].as_str().unwrap()));
        assert!(shares.is_sorted() && shares.last() == Some(&1.0), "{shares:?}");
    }
}

#[test]
fn huge_values_obey_ramanujans_congruences() {
    // 24n ≡ 1 modulo 5, 7 and 11 at once.
    for multiple in [1_000, 12_345, 54_321] {
        assert_eq!(p(385 * multiple + 369) % 385u32, 0);
    }
}

#[test]
fn work_past_a_limit_is_refused() {
    for method in METHODS {
        let limit = method.limit();
        assert_eq!(method.count(limit.max as u32 + 1, &mut |_| {}), Err(limit.exceeded()));
    }
    assert!(partition_numbers(u32::MAX).is_err());
}
