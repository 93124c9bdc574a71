use dashu_int::UBig;
use proptest::prelude::*;

use super::by_rows::ByRows;
use super::by_sizes::BySizes;
use super::family::Method;
use super::*;
use crate::Partition;
use crate::limits::rules::{LISTED, LISTED_PARTS};
use crate::rules::plan::Plan;
use crate::rules::shortcuts::BoxPlan;
use crate::rules::tests::{any_rules, members, rules};
use crate::rules::{Rules, RulesError};
use crate::testing::{partition, reference, seeded};

fn family(n: u32, rules: &Rules) -> Family {
    Family::new(n, rules, &mut |_| {}).unwrap()
}

/// The family as it is chosen, and by each other method that applies.
fn by_every_method(n: u32, rules: &Rules) -> Vec<Family> {
    let mut methods = Vec::new();
    if let Some(plan) = Plan::new(n, rules).unwrap() {
        let by_rows =
            BoxPlan::of(&plan).map(|box_plan| ByRows::new(box_plan, &mut |_| {}).unwrap());
        methods.extend(by_rows.map(Method::ByRows));
        methods.push(Method::BySizes(BySizes::new(plan, 0.0, &mut |_| {}).unwrap()));
    }
    let others = methods.into_iter().map(|method| Family::with_method(n, rules, method));
    others.chain([family(n, rules)]).collect()
}

proptest! {
    #![proptest_config(seeded(2500))]

    #[test]
    fn every_method_agrees_with_brute_force(n in 0..19u32, rules in any_rules()) {
        let expected = members(n, &rules);
        for family in by_every_method(n, &rules) {
            prop_assert_eq!(&family.list(&UBig::ZERO, None).unwrap(), &expected);
            for (index, member) in expected.iter().enumerate() {
                prop_assert_eq!(family.rank(member).unwrap(), index.into());
            }
        }
    }
}

#[test]
fn indices_agree_with_the_reference() {
    for case in [reference("rules"), reference("largeRanks")].concat() {
        let Some(index) = case["index"].as_str() else { continue };
        let index: UBig = index.parse().unwrap();
        let rules = serde_json::from_value(case["rules"].clone()).unwrap_or_default();
        let parts: Vec<u32> = serde_json::from_value(case["partition"].clone()).unwrap();
        for family in by_every_method(case["n"].as_u64().unwrap() as u32, &rules) {
            assert_eq!(family.unrank(&index).unwrap().parts(), parts, "{case}");
            assert_eq!(family.rank(&partition(&parts)).unwrap(), index, "{case}");
        }
    }
}

#[test]
fn the_methods_agree_past_one_digit() {
    for json in [
        r#"{"length": 40}"#,
        r#"{"maxLength": 50, "maxPart": 90}"#,
        r#"{"length": 14, "minGap": 2}"#,
    ] {
        let families = by_every_method(900, &rules(json));
        let last = families[0].count() - 1u8;
        let indices: Vec<_> = (0..=20u8).map(|step| &last * step / 20u8).collect();
        let expected = families[0].unrank_many(&indices).unwrap();
        assert!(expected.is_sorted());
        for family in &families {
            assert_eq!(family.unrank_many(&indices).unwrap(), expected, "{json}");
            assert_eq!(family.rank(&expected[7]).unwrap(), indices[7], "{json}");
        }
    }
}

#[test]
fn a_list_stops_at_the_end_and_at_its_limits() {
    let eight = family(8, &Rules::default());
    assert_eq!(eight.list(&20u8.into(), Some(5)).unwrap(), [partition(&[7, 1]), partition(&[8])]);
    assert_eq!(eight.list(&22u8.into(), None).unwrap(), Vec::<Partition>::new());
    assert_eq!(family(100, &Rules::default()).list(&UBig::ZERO, None), Err(LISTED.exceeded()));
    let long = family(100_000, &rules(r#"{"maxPart": 2}"#));
    assert_eq!(long.list(&UBig::ZERO, Some(300)), Err(LISTED_PARTS.exceeded()));
}

#[test]
fn strangers_have_no_index() {
    let distinct = family(8, &rules(r#"{"maxCopies": 1}"#));
    let broken = |rule| Err(RulesError::BreaksRule { rule }.into());
    assert_eq!(distinct.rank(&partition(&[4, 4])), broken("maxCopies"));
    assert_eq!(distinct.rank(&partition(&[4, 3])), broken("n"));
    let out_of_range = RulesError::IndexOutOfRange { last: 5u8.into() };
    assert_eq!(distinct.unrank(&6u8.into()), Err(out_of_range.into()));
    let empty = family(5, &rules(r#"{"length": 10}"#)).unrank(&UBig::ZERO).unwrap_err();
    assert!(empty.to_string().contains("at least 10"));
}
