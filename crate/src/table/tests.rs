use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use super::*;
use crate::Error;
use crate::limits::with_commas;
use crate::testing::seeded;

fn read(text: &str) -> Result<Counts> {
    read_counts(text.as_bytes(), None)
}

fn read_on_the_page(text: &str) -> Result<Counts> {
    Reading { can_ask: true, ..Reading::default() }.read(text.as_bytes(), &Choices::default())
}

#[test]
fn files_are_read_as_people_write_them() {
    for text in [
        "1200 34 5",
        "1200,34,5",
        "1,200, 34, 5",
        "1,200 34 5",
        "1.200;34;5",
        "1200+34+5",
        "[1200, 34, 5]",
        "1,200\n34\n5",
        "1 200\r34\r5\r",
        "1'200\n\n34\n\n5",
        "1.2E+03\n34.0\n5.00",
        "Trees 2024\nCount\n1200\n34\n5\n\nSource: our class",
        "Anzahl\n1.200,00\n34,00\n5,00",
        "red oak 1,200\nbeech 34\nash 5",
        "oak: 1200\nbeech: 34\nash: 5",
        "plot 1 1200\nplot 2 34\nplot 3 5",
        "species,count\n\"oak, red\",\"1,200\"\nbeech,34\nash,5\nTotal,\"1,239\"",
        "Trees, 2024\nspecies,seen\noak,1200\nbeech,34\nash,5",
        "Bäume;;\nJahr:;2024;\n;;\nArt;Anzahl;Anteil\nEiche;1.200;96,9\nBuche;34;2,7\nEsche;5;0,4",
        "sep=;\nEiche;1200\nBuche;34\nUlme;\nEsche;5\n;1239",
        "id,count\n1,1200\n2,34\n3,5",
        "1,1200\n2,34\n3,5",
        "Party\t2021\nA\t1200\nB\t34\nC\t5",
        "site,oak,beech,ash,total\nnorth,1200,34,5,1239",
        "# trees, 12 plots\nname,n\na,1200\nname,n\nb,34\nx,NA\nc,5",
        "| tree | n |\n|---|---|\n| oak | 1200 |\n| beech | 34 |\n| ash | 5 |",
        "Name;Geld\nA;1.200 €\nB;34 €\nC;5 €\nAlle Kinder;1.239 €",
        "1200\n34\n5\n1239",
        "\"count\"\n\"1,200\"\n\"\"\n34\n5",
        "```\ncount\n1200\n34\n5\n```",
        "Survey, 2024\n\noak,1200\nbeech,34\nash,5",
        "1;;1200\n2;beech;34\n3;ash;5",
        "1 oak 1200\n2 beech 34\n3 ash 5\n4  1239",
        "oak: 1200\nbeech: 34\nash: 5\n: 1239",
        "date,n\n45352,1200\n45360,34\n45391,5",
    ] {
        assert_eq!(read(text).map(|found| found.counts), Ok(vec![1200, 34, 5]), "{text}");
    }
    for text in ["120,340,560", "120 340 560", "id,count\n1,120\n2,340\n3,560"] {
        assert_eq!(read(text).unwrap().counts, [120, 340, 560], "{text}");
    }
}

#[test]
fn what_is_left_out_or_doubtful_is_noted() {
    let found = read("Park\n\nArt;Anzahl\nEiche;1.200\nUlme;\nBuche;34\nSumme;1.235").unwrap();
    assert_eq!(found.labels, ["Eiche", "Buche"]);
    let notes = [
        TableNote::RowsSkipped { rows: vec![1, 5] },
        TableNote::Thousands { row: 4, text: "1.200".into(), value: 1200 },
        TableNote::TotalLeftOut { row: 7, value: 1235, sum: 1234 },
    ];
    assert_eq!(found.notes, notes);
    for text in ["1\n2\n3", "a,1\nb,2\nc,3"] {
        let found = read(text).unwrap();
        assert_eq!(found.counts, [1, 2, 3]);
        assert_eq!(found.notes, [TableNote::PossibleTotal { row: 3, value: 3 }]);
    }
}

#[test]
fn a_first_count_that_looks_like_a_year_or_a_heading_is_not_lost_in_silence() {
    for text in ["Party A,2000\nParty B,7", "oak,2000\n\nash,7\n\nelm,3"] {
        let found = read(text).unwrap();
        assert_eq!(found.counts[..2], [2000, 7]);
        assert_eq!(found.notes, [TableNote::PossibleYear { row: 1, value: 2000 }]);
    }
    assert_eq!(read("12a\n7\n3").unwrap().notes, [TableNote::Heading { text: "12a".into() }]);
}

#[test]
fn a_number_that_may_belong_to_a_title_is_asked_about() {
    for (text, places) in [
        ("Plots:,12\noak,9\nash,4", vec![1]),
        ("Plots: 12\n\noak 9\nash 4\nTotal trees 13", vec![1]),
        ("espèce;2021;part\noak;9;0.7\nash;4;0.3", vec![1]),
        ("espèce;2021\nTotal;13\noak;9\nash;4", vec![1]),
        ("Plots:;12\nespèce;2021\noak;9\nash;4\n;13", vec![1, 2]),
    ] {
        let choices = Choices { leave_out: places.clone(), ..Choices::default() };
        let question = TableError::DoubtfulCounts { doubt: Doubt::Heading, places, across: false };
        assert_eq!(read_on_the_page(text), Err(question.into()), "{text}");
        assert_eq!(read_counts_with(text.as_bytes(), &choices).unwrap().counts, [9, 4], "{text}");
    }
    let choices = Choices { put_back: vec![1], ..Choices::default() };
    assert_eq!(read_counts_with(b"oak:,5\nash,3\nelm,4\n,12", &choices).unwrap().counts, [5, 3, 4]);
    assert_eq!(read("oak: 9\nash: 4\nelm: 2").unwrap().labels, ["oak", "ash", "elm"]);
    let year = TableNote::PossibleYear { row: 2, value: 2021 };
    assert!(read("Trees\n2021\n64107\n38").unwrap().notes.contains(&year));
}

#[test]
fn a_number_in_a_label_or_a_share_is_not_counted_in_silence() {
    let ragged = Err(TableError::RaggedRow { row: 3 }.into());
    let uneven = "oak 9 0.6\nash 2 0.1\nplot 7 4 0.3";
    assert!(read(uneven).unwrap().notes.contains(&TableNote::UnevenRow { row: 3 }));
    assert_eq!(read_on_the_page(uneven), ragged);
    assert_eq!(read("oak 9 0.7\nash 4 0.3\n13 1.0"), ragged);
    assert_eq!(read("oak 9 0.6\nash 2\nelm 4 0.3").unwrap().counts, [9, 2, 4]);
    let spaced = TableNote::Thousands { row: 2, text: "7 923".into(), value: 7923 };
    assert_eq!(read("oak 12\nplot 7 923\nash 5").unwrap().notes, [spaced]);
    let columns = vec!["#".to_string(), "share".to_string()];
    let question = Err(TableError::SeveralColumns { columns }.into());
    assert_eq!(read("Art;#;share\noak;13120;1.00\nfir;39;0.00"), question);
    let plot =
        TableError::DoubtfulCounts { doubt: Doubt::Numbering, places: vec![1], across: true };
    assert_eq!(read("parcelle,chêne,hêtre\n7,12,3"), Err(plot.into()));
}

#[test]
fn sums_by_chance_cost_no_row_and_no_question() {
    for (text, counts) in [
        ("5\n3\n2", vec![5, 3, 2]),
        ("1,1,2", vec![1, 1, 2]),
        ("2000\n500\n300\n200", vec![2000, 500, 300, 200]),
        ("a,1\nb,6\nc,10\nd,17\ne,18", vec![1, 6, 10, 17, 18]),
        ("Total,68\na,3\nb,7\nc,10\nd,11\ne,13\nf,24", vec![3, 7, 10, 11, 13, 24]),
    ] {
        assert_eq!(read(text).map(|found| found.counts), Ok(counts), "{text}");
    }
}

#[test]
fn a_mild_doubt_is_a_note_for_a_program_and_a_question_on_the_page() {
    let (column, label) = ("species".to_string(), "Oak".to_string());
    let sites = "site,species,count\nA,Oak,12\nA,Ash,5\nB,Oak,7\nB,Yew,1";
    let note = TableNote::RepeatedLabel { column: column.clone(), label: label.clone() };
    assert_eq!(read(sites).unwrap().notes, [note]);
    assert_eq!(read_on_the_page(sites), Err(TableError::RepeatedLabels { column, label }.into()));

    let sum = "Chêne,12\nHêtre,5\nFrêne,1\nIndividus,18\nEspèces,3";
    let notes = [(4, 18), (5, 3)].map(|(row, value)| TableNote::PossibleTotal { row, value });
    assert_eq!(read(sum).unwrap().notes, notes);
    let question =
        TableError::DoubtfulCounts { doubt: Doubt::Summary, places: vec![4, 5], across: false };
    assert_eq!(read_on_the_page(sum), Err(question.into()));
}

#[test]
fn the_page_asks_about_every_doubt() {
    for (text, question) in [
        ("Rojo;5213\nAzul;3100\nVotos;8313", "Row 3: this may be a total"),
        ("Suomi;8313\nA;5213\nB;3100", "Row 1: this may be a total"),
        ("a,40\nb,25\nNorte,65\nc,30\nd,12\nSur,42", "Rows 3, 6: this may be a total"),
        ("x,17\na,40113\nb,25007\nNorte,65120\nc,30", "Row 4: this may be a total"),
        ("a,9\nb,4\nSubtotal,14\nc,3\nd,5", "Row 3: this may be a total"),
        ("a,NA\nb,25\nN,65\n\nc,30\nd,12\nS,42\n\nLand,107", "Rows 3, 7, 9: this may be a total"),
        ("fig,date,plum\n12,5,3", "Column 2: this may be a name"),
        ("1 oak\n2 ash\n3 elm", "“A” seems to number the rows"),
        ("numéro,espèce\n101,Chêne\n105,Chêne\n230,Frêne", "“Chêne” stands more than once"),
        ("plot 3 12\noak 9\nash 7\nelm 4", "Row 1 is not split"),
    ] {
        let asked = read_on_the_page(text).map_err(|error| error.to_string());
        assert!(asked.as_ref().is_err_and(|it| it.starts_with(question)), "{text}: {asked:?}");
        assert!(!read(text).unwrap().notes.is_empty(), "{text}");
    }
}

#[test]
fn a_list_of_words_may_count_numerals_and_signs() {
    for text in [
        "the 31\n7 18\nmill 9\nweir 6",
        "the 31\n7 18\n12 9\nweir 6\n3.5 0\nford 0\nbank 0",
        "the: 31\n.: 18\nmill: 9\nweir: 6\n1850: 0\nford: 0",
        "the 31 0.5\n1850 18 0.3\nmill 9 0.1\nweir 6 0.1",
    ] {
        for found in [read(text), read_on_the_page(text)] {
            assert_eq!(found.unwrap().counts[..4], [31, 18, 9, 6], "{text}");
        }
    }
}

#[test]
fn windows_1252_is_decoded_and_noted() {
    let found = read_counts(b"\x8Aibenik;12 \x80\nK\xF6ln \x9F;3 \x80", None).unwrap();
    assert_eq!((found.labels.join(" "), found.counts), ("Šibenik Köln Ÿ".into(), vec![12, 3]));
    assert_eq!(found.notes, [TableNote::LegacyEncoding]);
}

#[test]
fn refusals_name_the_row_and_the_cause() {
    for (text, message) in [
        ("", "No counts"),
        ("species,count\n", "No counts"),
        ("a,b\n\n\nx,3\ny,2.5\nz,1", "Row 5: 2.5 is not a whole number"),
        ("Anzahl\n3\n2,5\n1", "Row 3: 2,5 is not a whole number"),
        ("id,n\n1,0.5\n2,0.25\n3,0.25", "Row 2: 0.5 is not a whole number"),
        ("3\n−2\n1", "Row 2: −2 is negative"),
        ("a;3\nb;(2)\nc;1", "Row 2: (2) is negative"),
        ("species,count\noak,twelve\nash,3\nelm,4", "Row 2: “twelve” is not a number"),
        ("count\nabout 12\n3\n4", "Row 2: “about 12” is not a number"),
        ("oak,5\nbeech,many\nash,3\nelm,4", "Row 2: “many” is not a number"),
        ("3\n99999999999999999999", "Row 2: 99999999999999999999 is too large"),
        ("oak,1.234\nash,2.345", "Row 1: 1.234 could be a fraction"),
        ("12.0\n1.234", "Row 2: 1.234 could be a fraction"),
        ("tree,n\noak,1,200\nash,5\nelm,7", "Row 2 is not split"),
        ("a;1\nb;5\nc,7\nd;9", "Row 3 is not split"),
        ("a,4\nb,5\n\"c,7\nd,9\ne,1", "Row 3: a quotation mark"),
        ("PK\x03\x04…", "paste the column, or save as CSV"),
        ("%PDF-1.7\n1 0 obj", "not a plain text file"),
    ] {
        let found = read(text).map_err(|error| error.to_string());
        assert!(found.as_ref().is_err_and(|error| error.contains(message)), "{text}: {found:?}");
    }
}

#[test]
fn several_columns_are_asked_about() {
    let file = b"Party;2021;2025\nA;206;120\nB;197;208\nC;118;85";
    let columns = vec!["2021".to_string(), "2025".to_string()];
    assert_eq!(read_counts(file, None), Err(TableError::SeveralColumns { columns }.into()));
    for name in ["2025", " c ", "3"] {
        assert_eq!(read_counts(file, Some(name)).unwrap().counts, [120, 208, 85]);
    }
    let unknown = read_counts(file, Some("2017"));
    assert!(matches!(unknown, Err(Error::Table(TableError::UnknownColumn { .. }))));
}

#[test]
fn letters_are_counted_without_case() {
    let found = count_letters("Ärger, ärger!".as_bytes()).unwrap();
    assert_eq!((found.labels.concat(), found.counts), ("egrä".into(), vec![2, 2, 4, 2]));
    assert_eq!(count_letters(b"1 2"), Err(TableError::NoLetters.into()));
}

fn encoded(text: &str, encoding: usize) -> Vec<u8> {
    let marked = format!("\u{feff}{text}");
    match encoding {
        0 => text.into(),
        1 => marked.into(),
        2 => marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        3 => marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        4 => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        _ => text.chars().map(|letter| letter as u8).collect(),
    }
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn any_way_of_saving_gives_the_counts_back(
        mut counts in vec(prop_oneof![0..50u64, 0..3_000_000u64], 3..9),
        separator in select(vec![",", ";", "\t"]),
        grouping in select(vec!["", ",", ".", "\u{a0}"]),
        ending in select(vec!["\n", "\r\n", "\r", "\n\n"]),
        title in select(vec!["", "Bäume im Park", "Survey 2024", "Trees; north, south"]),
        [has_labels, has_header, has_total] in any::<[bool; 3]>(),
        encoding in 0..6usize,
    ) {
        // A small last count is no total, and shows that the marks set off thousands.
        counts[0] += 8;
        counts.push(7);
        let line = |label: &str, cell: &str| {
            let cell = if cell.contains(separator) { format!("\"{cell}\"") } else { cell.into() };
            if has_labels { format!("{label}{separator}{cell}") } else { cell }
        };
        let spelled = |count: u64| with_commas(count).replace(',', grouping);
        let mut lines = vec![title.to_string()];
        lines.extend(has_header.then(|| line("Art", "Häufigkeit")));
        lines.extend(counts.iter().map(|&count| line("Große Eiche", &spelled(count))));
        lines.extend((has_total && has_labels).then(|| line("Summe", &spelled(counts.iter().sum()))));
        let text = lines.join(ending);
        let found = read_counts(&encoded(&text, encoding), None);
        prop_assert_eq!(found.map(|found| found.counts), Ok(counts), "{}", text);
    }

    #[test]
    fn subtotals_are_never_counted_in_silence(
        blocks in vec(vec(100..90_000u64, 2..5), 2..5),
        [stand_first, has_total] in any::<[bool; 2]>(),
    ) {
        let counts = blocks.concat();
        let mut values = Vec::new();
        for block in &blocks {
            values.extend(block.iter().copied().chain([block.iter().sum()]));
        }
        values.extend(has_total.then(|| counts.iter().sum::<u64>()));
        let mut lines: Vec<_> = (b'a'..).zip(values).map(|(name, value)| format!("{}x;{value}", name as char)).collect();
        if stand_first {
            lines.reverse();
        }
        let (file, mut choices) = (lines.join("\n"), Choices::default());
        if let Err(Error::Table(TableError::DoubtfulCounts { places, .. })) = read_on_the_page(&file) {
            prop_assert!(!has_total, "{}", file);
            choices.leave_out = places;
        }
        let mut found = read_counts_with(file.as_bytes(), &choices).unwrap().counts;
        if stand_first {
            found.reverse();
        }
        prop_assert_eq!(found, counts, "{}", file);
    }

    #[test]
    fn no_file_makes_the_reader_panic(
        pieces in vec(select("1|23|456|2024|0|,|;|\t| |\n|\n|\"|.|-|e|ä|Total|count|(|)|# |sep=|%|:".split('|').collect::<Vec<_>>()), 0..30),
        bytes in vec(any::<u8>(), 0..40),
        column in proptest::option::weighted(0.2, "[ab1]"),
        choice in 0..12,
        line in 1..4u32,
    ) {
        for file in [pieces.concat().into_bytes(), bytes] {
            let mut choices = Choices { column: column.clone(), ..Choices::default() };
            match choice {
                0 => choices.row = Some(line),
                1 => choices.tally = Some("A".into()),
                2 => choices.sum_by = Some("A".into()),
                3 => choices.only = vec![("A".into(), "1".into())],
                4 => choices.put_back = vec![line],
                5 => choices.leave_out = vec![line],
                _ => {}
            }
            if let Ok(found) = read_counts_with(&file, &choices) {
                prop_assert!(!found.counts.is_empty() && found.counts.len() == found.labels.len());
            }
        }
    }
}
