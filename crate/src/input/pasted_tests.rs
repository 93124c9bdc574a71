//! Text from other systems: nothing is dropped, and nothing merges.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use serde_json::Value;

use super::*;
use crate::Partition;
use crate::testing::{partition, seeded};

fn code(text: &str) -> String {
    let error = text.parse::<Partition>().expect_err(text);
    serde_json::to_value(error).unwrap()["code"].as_str().unwrap().into()
}

#[test]
fn reference() {
    let all: Value =
        serde_json::from_str(include_str!("../../../tests/reference/pasted.json")).unwrap();
    for case in all["partitions"].as_array().unwrap() {
        let read = case[0].as_str().unwrap().parse::<Partition>();
        assert_eq!(read.map_or(Value::Null, |read| read.parts().into()), case[1], "{case}");
    }
    for case in all["numbers"].as_array().unwrap() {
        assert_eq!(parse_number(case[0].as_str().unwrap()).ok(), case[1].as_u64(), "{case}");
    }
}

#[test]
fn tex_raises_one_digit() {
    let wrappers = [
        "$#$",
        "$$#$$",
        r"\(#\)",
        r"\[#\]",
        r"{\displaystyle #}",
        r"\ensuremath{#}",
        r"\lambda = #",
    ];
    // Beside each source stands what TeX prints.
    let sources = [
        ("(4^21)", "4² 1"),
        ("4^ 21", "4² 1"),
        ("(3^21^2)", "3² 1²"),
        ("(1^32^15)", "1³ 2¹ 5"),
        ("(10^21)", "10² 1"),
        ("(4^{21})", "4²¹"),
        ("(4²¹)", "4²¹"),
        ("(12^2, 11^3)", "12² 11³"),
    ];
    for wrapper in wrappers {
        let wrapped = |source| wrapper.replace('#', source);
        for (source, printed) in sources {
            let text = wrapped(source);
            assert_eq!(text.parse(), Ok(printed.parse::<Partition>().unwrap()), "{text}");
        }
        assert_eq!(wrapped("(1^10)").parse(), Ok(partition(&[1; 10])));
        for doubtful in ["(43^21)", "(3^221^2)"] {
            assert_eq!(code(&wrapped(doubtful)), "ambiguousThousands");
        }
    }
    assert_eq!("$(4^21)$".parse(), Ok(partition(&[4, 4, 1])));
    for not_tex in ["4^21", "(4^21)", "[4$10, 4^11]"] {
        assert_eq!(not_tex.parse(), Ok(partition(&[4; 21])));
    }
    assert_eq!(parse_number("$2^12$"), Ok(4096));
}

#[test]
fn printouts_and_notations() {
    for text in [
        "[4, 3, 1 $ 2]",
        "[4$1, 3, 1$2];",
        "$[4, 3, 1$2]$",
        "x <- c(4L:3L, 1L, 1L)",
        "> c(1, 1, 3:4)",
        "[1] 4 3\n[3] 1 1",
        "Out[12]: [4, 3, 1, 1]",
        "In[1]:= {4, 3, 1, 1}",
        "sage: Partition([4, 3, 1, 1])",
        "gap> p := [ 4, 3,\n  1, 1 ];;",
        "(12:30) gp > Vecsmall([1, 1, 3, 4])",
        "? [4, 3, 1, 1]~",
        ">>> np.array([4, 3, 1, 1])",
        "julia> Int64[4, 3, 1, 1]",
        "4-element Array{Int64,1}:\r\n 4\r\n 3\r\n 1\r\n 1\r\n",
        "4-element Vector{Int64}: 4 3 1 1",
        "[4 3\n 1 1]",
        "4 + 3 +\n1 + 1",
        "4, 3,\n1, 1",
        "4\n\n3\n\n1\n\n1",
        "4:1, 3:1, 1:2",
        "4: 1\n3: 1\n1: 2",
        "λ₁ = (4₁, 3₁, 1₂)",
        "4_{1}3_{1}1_{2}",
        "{\\displaystyle \\lambda =(4,3,1^{2})\\vdash 9}",
        "$\\lambda$ = $$(4, 3, 1, 1)$$",
        "\\[4+3+1+1\\]",
        "$4$, $3$, $1^2$",
        "shape: (4, 3, 1, 1).",
        "(3, 1 \\mid 3, 0)",
        "  ****\n  ***\n  *\n  *\n",
        "****\n  ***\n  *\n  *",
        "* * * *\n * * *\n   *\n   *",
    ] {
        assert_eq!(text.parse(), Ok(partition(&[4, 3, 1, 1])), "{text:?}");
    }
    assert_eq!("****\n ***\n  *".parse(), Ok(partition(&[4, 3, 1])));
    assert_eq!("[1] 2 100".parse(), Ok(partition(&[100, 2])));
}

#[test]
fn one_stray_separator_is_a_slip() {
    for text in ["5, 3 1", "5+3,1", "5 3+1", "[5, 3 1]", "1 3, 5"] {
        assert_eq!(text.parse::<Partition>().unwrap().parts(), [5, 3, 1], "{text:?}");
    }
}

#[test]
fn refusals() {
    let several = [
        "3+1; 2+2",
        "3+1, 2+2",
        "3+1 2+2",
        "3,1 2,2",
        "4, 3+1",
        "4, 2+1^2",
        "5; 3+1",
        "4\n3 1",
        "3 1\t2 2",
        "3\n1\n\n2\n2",
        "3,1,\n2,1,1",
        "3;1;\n2;2;",
        "[3,1],[2,2]",
        "{{3, 1}, {2, 2}}",
        "[3 1; 2 2]",
        "(3+1)+(2+2)",
        "$3,1$, $2,2$",
        "\\(3 1\\)\\(2 2\\)",
        "4 = 3+1\n4 = 2+2",
        "[1] 3 1\n[1] 2 2",
        "[1] 3 1\n2 2",
        "2-element Vector{Vector{Int64}}:\n [3, 1]\n [2, 2]",
        "***\n*\n\n**\n**",
        "***  **\n*    **",
    ];
    let skew = ["\\ydiagram{1+2}", "(3,2)/(1)", "SkewPartition([[3,2],[1]])", "  **\n***"];
    let functions = ["foo(3,1)", "range(1,5)", "conjugate([3,1])", "Partitions(5)", "C(5,3)"];
    for (expected, texts) in [
        ("severalPartitions", &several[..]),
        ("skewShape", &skew),
        ("unknownFunction", &functions),
        ("ambiguousThousands", &["12\t000"]),
        ("ambiguousColon", &["4:1", "[1:4]", "5 3:2"]),
        ("badFrobenius", &["(2,0|3)", "(0,2|3,1)", "(1,1|3,1)"]),
        ("wrongLength", &["3-element Vector{Int64}:\n 4\n 2"]),
        ("misplaced", &["λ ⊢ 12", "$3+1", "3+1$", "[3,1]'", "~4", "[1] 3 1\n[26] 1", "3|1"]),
        ("notANumber", &["3, 2, ...", "3+1\"", "3\\rightarrow1", "4_2", "."]),
    ] {
        for text in texts {
            assert_eq!(code(text), expected, "{text:?}");
        }
    }
}

#[test]
fn numbers() {
    for (text, value) in [
        ("2.5*^3", 2500),
        ("12,34,56,789", 123_456_789),
        ("Out[2]= 42", 42),
        ("[1] 1e+06", 1_000_000),
    ] {
        assert_eq!(parse_number(text), Ok(value), "{text:?}");
    }
    for text in [
        "1$4",
        "$5",
        "10₂",
        "5×²",
        "5\"",
        "~5",
        "> 5",
        "n!=6",
        "12\t345",
        "[1] 12 345",
        "123,45,678",
        "L",
    ] {
        assert!(parse_number(text).is_err(), "{text:?}");
    }
}

#[test]
fn entries_keep_their_order() {
    assert_eq!(entries("(1, 3, 2)").unwrap(), ["1", "3", "2"]);
    assert!(entries("1+2; 2+1").is_err() && entries("[1,2],[2,1]").is_err());
}

const BETWEEN: [&str; 9] = ["+", " + ", ",", ", ", ";", " ", "\t", "\n", "\r\n"];
const AROUND: [(&str, &str); 8] = [
    ("", ""),
    ("(", ")"),
    ("[", "]"),
    ("{", "}"),
    ("c(", ")"),
    ("Partition([", "])"),
    ("$", "$"),
    ("Out[1]= {", "}"),
];

fn joined(numbers: &[u32], between: &str) -> String {
    numbers.iter().map(u32::to_string).collect::<Vec<_>>().join(between)
}

fn parts() -> impl Strategy<Value = Vec<u32>> {
    prop::collection::vec(1..40u32, 2..6)
}

proptest! {
    #![proptest_config(seeded(4000))]

    #[test]
    fn a_stray_character_is_never_dropped(
        parts in parts(),
        between in select(&BETWEEN[..]),
        (open, close) in select(&AROUND[..]),
        stray in "[a-df-zA-DF-KM-Z!\"#$%&'/?@\\\\_`|αé€°½…→]",
        place: Index,
    ) {
        let mut text = format!("{open}{}{close}", joined(&parts, between));
        prop_assert_eq!(text.parse(), Ok(partition(&parts)));
        text.insert_str(place.index(text.len() + 1), &stray);
        // LaTeX's spaces and braces, and PARI's prompt.
        let known = ["\\ ", "\\,", "\\;", "\\{", "\\}", "?$"];
        prop_assume!(!known.iter().any(|sign| text.contains(sign)));
        // These have a meaning in some places: 1$4, (2|1), c(3, 1).
        match text.parse::<Partition>() {
            Ok(read) if "$|".contains(&stray) => prop_assert_ne!(read, partition(&parts), "{:?}", text),
            Ok(_) => prop_assert!(stray == "c" && text.contains(['(', '[', '{']), "{text:?}"),
            Err(_) => {}
        }
    }

    #[test]
    fn a_stray_character_spoils_a_number(
        number in 1..1000u32,
        stray in "[a-df-zA-DF-KM-Z!\"#$%&'/?@\\\\_`|αé€°½…→₂()<>:;]",
        place: Index,
    ) {
        let mut text = number.to_string();
        text.insert_str(place.index(text.len() + 1), &stray);
        prop_assert!(parse_number(&text).is_err(), "{text:?}");
    }

    #[test]
    fn two_partitions_never_merge(
        one in parts(),
        other in parts(),
        within in select(&BETWEEN[..]),
        between in select(&BETWEEN[..]),
        (open, close) in select(&AROUND[..]),
    ) {
        let [one, other] = [one, other].map(|parts| format!("{open}{}{close}", joined(&parts, within)));
        // With one separator throughout and no brackets, it is one partition.
        let kind = |gap: &str| gap.replace([' ', '\r'], "");
        let text = format!("{one}{between}{other}");
        let is_one = open.is_empty() && kind(within) == kind(between);
        prop_assert_eq!(text.parse::<Partition>().is_ok(), is_one, "{:?}", text);
    }

    #[test]
    fn frobenius_coordinates_read_back(parts in prop::collection::vec(1..12u32, 0..12)) {
        let written = partition(&parts);
        let beyond_diagonal = |partition: &Partition| {
            let rows = (1..).zip(partition.parts());
            joined(&rows.filter_map(|(row, part)| part.checked_sub(row)).collect::<Vec<_>>(), ",")
        };
        let text = format!("({}|{})", beyond_diagonal(&written), beyond_diagonal(&written.conjugate()));
        prop_assert_eq!(text.parse(), Ok(written));
    }
}
