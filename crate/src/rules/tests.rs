use proptest::collection::vec;
use proptest::option::weighted;
use proptest::prelude::*;

use super::*;
use crate::testing::{partitions_of, reference, seeded};

/// Any mix of rules, with values that bite at sums below 25.
pub(crate) fn any_rules() -> impl Strategy<Value = Rules> {
    let some = |most: u32| weighted(0.2, 0..=most);
    let residues = (1..6u32).prop_flat_map(|modulus| {
        vec(0..modulus, 0..5).prop_map(move |allowed| Residues { modulus, allowed })
    });
    let item = (1..10u32, 0..5u32).prop_map(|(value, copies)| StockItem { value, copies });
    let lists = (
        weighted(0.1, vec(1..14u32, 0..10)),
        weighted(0.1, residues),
        weighted(0.1, vec(item, 0..10)),
    );
    ([some(7), some(6), some(12), some(4), some(14), some(12), some(4), some(4)], lists).prop_map(
        |(numbers, (parts_in, residues, stock))| {
            let [
                length,
                min_length,
                max_length,
                min_part,
                max_part,
                largest_part,
                max_copies,
                min_gap,
            ] = numbers;
            Rules {
                length,
                min_length,
                max_length,
                min_part,
                max_part,
                largest_part,
                max_copies,
                min_gap,
                parts_in,
                residues,
                stock,
            }
        },
    )
}

pub(crate) fn members(n: u32, rules: &Rules) -> Vec<Partition> {
    partitions_of(n).into_iter().filter(|partition| rules.allows(partition)).collect()
}

pub(crate) fn rules(json: &str) -> Rules {
    serde_json::from_str(json).unwrap()
}

fn counted(n: u32, rules: &Rules) -> UBig {
    count(n, rules, &mut |_| {}).unwrap()
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn counts_agree_with_brute_force(n in 0..22u32, rules in any_rules()) {
        let expected = members(n, &rules).len();
        prop_assert_eq!(counted(n, &rules), expected.into());
        prop_assert!(expected == 0 || emptiness::obstacle(n, &rules).is_none());
    }
}

#[test]
fn counts_agree_with_the_reference() {
    for case in [reference("rules"), reference("largeRules")].concat() {
        let (n, rules) = (case["n"].as_u64().unwrap() as u32, rules(&case["rules"].to_string()));
        assert_eq!(counted(n, &rules).to_string(), case["count"], "{case}");
        if n < 35 {
            assert_eq!(members(n, &rules).len().to_string(), case["count"], "{case}");
        }
    }
}

#[test]
fn shortcuts_agree_with_the_general_method_past_one_digit() {
    for json in [
        r#"{"length": 30}"#,
        r#"{"length": 90}"#,
        r#"{"minLength": 85}"#,
        r#"{"minLength": 20, "maxLength": 100, "maxPart": 70}"#,
        r#"{"maxPart": 80}"#,
        r#"{"largestPart": 40}"#,
        r#"{"minPart": 3}"#,
        r#"{"minPart": 40}"#,
        r#"{"minPart": 2, "maxLength": 60}"#,
        r#"{"maxCopies": 1}"#,
        r#"{"maxCopies": 6}"#,
        r#"{"minGap": 2}"#,
        r#"{"minGap": 3, "length": 12, "minPart": 2, "maxPart": 150}"#,
    ] {
        let plan = Plan::new(600, &rules(json)).unwrap().unwrap();
        let general = layer::count(&plan, &mut |_| {});
        assert_eq!(shortcuts::count(&plan, &mut |_| {}), Some(general), "{json}");
    }
}

#[test]
fn emptiness_is_explained() {
    for (n, json, reason) in [
        (5, r#"{"length": 10}"#, "The parts would add up to at least 10, which is more than 5."),
        (9, r#"{"length": 4, "maxCopies": 1}"#, "at least 10,"),
        (19, r#"{"length": 3, "maxPart": 3}"#, "at most 9,"),
        (9, r#"{"length": 1, "minLength": 3}"#, "at least 3 and at most 1"),
        (9, r#"{"largestPart": 4, "maxPart": 3}"#, "must be 4"),
        (2, r#"{"minPart": 3}"#, "No number from 1 to 2"),
        (20, r#"{"length": 4, "maxPart": 3, "maxCopies": 1}"#, "a length of 4"),
        (9, r#"{"partsIn": [2, 4]}"#, "remainder 0 modulo 2"),
        (9, r#"{"length": 4, "residues": {"modulus": 2, "allowed": [1]}}"#, "remainder 0 modulo 2"),
        (7, r#"{"partsIn": [3, 5]}"#, "No choice"),
    ] {
        assert_eq!(counted(n, &rules(json)), UBig::ZERO);
        let found = why_empty(n, &rules(json)).to_string();
        assert!(found.contains(reason), "{json}: {found}");
    }
}

#[test]
fn extreme_values_neither_wrap_nor_hang() {
    let keys = "length minLength maxLength minPart maxPart largestPart maxCopies minGap";
    for (key, expected) in keys.split(' ').zip([0u8, 0, 42, 0, 42, 0, 42, 1]) {
        let rules = rules(&format!(r#"{{"{key}": {}}}"#, u32::MAX));
        assert_eq!(counted(10, &rules), expected.into(), "{key}");
        assert_eq!(emptiness::obstacle(10, &rules).is_some(), expected == 0, "{key}");
        assert!(count(u32::MAX, &rules, &mut |_| {}).is_err());
    }
    assert_eq!(counted(1_000_000, &rules(r#"{"length": 2}"#)), 500_000u32.into());
    let dear = count(1_000_000, &rules(r#"{"maxCopies": 2, "minLength": 900}"#), &mut |_| {});
    assert_eq!(dear, Err(crate::limits::rules::RULES_STEPS.exceeded()));
}

#[test]
fn meaningless_rules_are_refused() {
    for (json, error) in [
        (r#"{"residues": {"modulus": 0, "allowed": []}}"#, RulesError::ZeroModulus),
        (
            r#"{"residues": {"modulus": 2, "allowed": [2]}}"#,
            RulesError::ResidueTooLarge { residue: 2, modulus: 2 },
        ),
        (r#"{"stock": [{"value": 0, "copies": 1}]}"#, RulesError::ZeroPart),
    ] {
        assert_eq!(count(5, &rules(json), &mut |_| {}), Err(error.into()));
    }
}
