use proptest::prelude::*;
use serde_json::Value;

use super::*;
use crate::Partition;
use crate::testing::{partition, seeded};

fn typed(key: &str) -> Vec<Value> {
    let all: Value =
        serde_json::from_str(include_str!("../../../tests/reference/typed.json")).unwrap();
    all[key].as_array().unwrap().clone()
}

fn refusal(text: &str) -> String {
    text.parse::<Partition>().expect_err(text).to_string()
}

#[test]
fn reference_partitions() {
    for case in typed("partitions") {
        let text = case["text"].as_str().unwrap();
        let parts = text.parse::<Partition>().ok().map(|partition| partition.parts().into());
        assert_eq!(parts.as_ref(), case.get("parts"), "{text:?}");
    }
}

#[test]
fn reference_numbers() {
    for case in typed("numbers") {
        let text = case["text"].as_str().unwrap();
        assert_eq!(parse_number(text).ok(), case["value"].as_u64(), "{text:?}");
    }
}

#[test]
fn other_printed_forms() {
    for text in [
        "[1] 5 3 3 1",
        "%1 = Vecsmall([1, 3, 3, 5])",
        "λ = (5, 3, 3, 1) ⊢ 12",
        "$\\lambda = \\left(5, 3^{2}, 1\\right) \\vdash 12$",
        "\\ydiagram{5,3,3,1}",
        "np.array([5., 3., 3., 1.])",
        "Counter({3: 2, 5: 1, 1: 1})",
        "IntegerPartition([5, 3, 3, 1]);",
        "[ 5, 3, 3, 1 ]",
        "⟨1¹3²5¹⟩",
        "5¹3²1",
        "5^{1}3^{2}1",
        "5 + 3 ^ 2 + 1.",
        "5, 3**2, 1",
        "\u{feff}5\u{200b}+3+3+1",
        "\"5,3,3,1\"",
        "* * * * *\r\n* * *\r\n* * *\r\n*",
        "***** *** *** *",
        "□\n□□□\n□□□\n□□□□□",
    ] {
        assert_eq!(text.parse(), Ok(partition(&[5, 3, 3, 1])), "{text:?}");
    }
    assert_eq!("300,200,100".parse(), Ok(partition(&[300, 200, 100])));
    assert_eq!("[1,234]".parse(), Ok(partition(&[234, 1])));
    assert_eq!("0^999999 1e3".parse(), Ok(partition(&[1000])));
}

#[test]
fn refusals_name_their_cause() {
    for (text, cause) in [
        ("5+-3", "-3 is negative"),
        ("5 - 3", "-3 is negative"),
        ("2.5+1", "2.5 is not a whole number"),
        ("13 = 5+3+3+1", "add up to 12, not 13"),
        ("3*2", "2^3 for 3 copies of 2"),
        ("3 × 2", "3^2 for 2 copies of 3"),
        ("1,000", "one part or several"),
        ("1,234", "one part or several"),
        ("1 000 + 5", "one part or several"),
        ("1.000", "one part or several"),
        ("120,500 + 3", "one part or several"),
        ("5+x", "“x” is not a number"),
        ("x", "“x” is not a number"),
        ("[5, 3", "“[” is not closed"),
        ("5, 3]", "“3]” is out of place"),
        ("3^", "“3^” is out of place"),
        ("2^3^2", "out of place"),
        ("5+1 = 4+2", "“=” is out of place"),
        ("1^99999999999", "limit"),
        ("1^600000 1^600000", "limit"),
        ("99999999999999999999999", "limit"),
    ] {
        assert!(refusal(text).contains(cause), "{text:?} gave {:?}", refusal(text));
    }
}

#[test]
fn other_numbers() {
    for (text, value) in [
        ("2,5e3", 2500),
        ("2.500e3", 2500),
        ("2.5 × 10³", 2500),
        ("10^{3}", 1000),
        ("2**10", 1024),
        ("n = 6", 6),
        ("+6", 6),
        ("6.0", 6),
        ("1,000.00", 1000),
        ("1.000,0", 1000),
        ("1e+06", 1_000_000),
        ("6000e-3", 6),
    ] {
        assert_eq!(parse_number(text), Ok(value), "{text:?}");
    }
    for text in ["0.500", "1e-3", "0^-1", "5 3", "1,00,0", ".", "e5", "1e", "2^53", "9^9^9"] {
        assert!(parse_number(text).is_err(), "{text:?}");
    }
    assert_eq!(parse_big_number("10^20").unwrap().to_string(), "100000000000000000000");
}

proptest! {
    #![proptest_config(seeded(4000))]

    #[test]
    fn any_text_is_read_or_refused(text in "[0-9 +,;.^:*=e{}()\\[\\]²₂x∅λ|_⊢L\t\\\\$\n−-]{0,14}|[* \n]{0,14}|\\PC{0,8}") {
        if let Ok(partition) = text.parse::<Partition>() {
            prop_assert_eq!(partition.to_string().parse(), Ok(partition));
        }
        if let Ok(number) = parse_number(&text) {
            prop_assert_eq!(parse_number(&crate::limits::with_commas(number)), Ok(number));
        }
    }

    #[test]
    fn a_link_reads_back(parts in prop::collection::vec(1..1500u32, 0..5)) {
        let written = partition(&parts);
        let link = written.parts().iter().map(u32::to_string).collect::<Vec<_>>().join(",");
        prop_assert_eq!(link.parse(), Ok(written));
    }
}
