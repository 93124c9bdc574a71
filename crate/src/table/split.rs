//! From text to rows of cells, finding out what separates them.

use super::TableError;
use super::cell::{Cell, Kind, Role, Row};
use crate::Result;
use crate::limits::feasible::DATA_CELLS;

/// The separator is judged on this many lines.
const LINES_TRIED: usize = 200;

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(super) enum Separator {
    Sign(u8),
    /// Each line is one cell.
    #[default]
    None,
    /// `red oak 1,200`.
    LabelThenNumber,
    /// `1,200, 340, 56`.
    CommaAndBlank,
    Blanks,
    /// A sheet of a workbook: tabs, and no quoting.
    Sheet,
}

/// In order of preference. Earlier ones are less likely to occur inside a cell.
const SEPARATORS: [Separator; 9] = [
    Separator::Sign(b'\t'),
    Separator::Sign(b';'),
    Separator::Sign(b'|'),
    Separator::None,
    Separator::LabelThenNumber,
    Separator::CommaAndBlank,
    Separator::Sign(b','),
    Separator::Sign(b'+'),
    Separator::Blanks,
];

/// The rows that are not empty, and what separates their cells.
pub(super) fn split(text: &str) -> Result<(Vec<Row>, Separator)> {
    let vector = printed_vector(text);
    let text = vector.as_deref().unwrap_or_else(|| without_brackets(text));
    // Excel's way to name the separator. The line break stays, to keep the rows' numbers.
    let (text, separator) = match text.strip_prefix("sep=").map(str::as_bytes) {
        Some(&[sign, b'\n', ..]) => (&text[5..], Separator::Sign(sign)),
        _ => (text, detect(text)),
    };
    let mut rows = rows(text, separator)?;
    if separator == Separator::LabelThenNumber && !are_numbered(&rows) {
        rows.iter_mut().for_each(split_after_numeral);
    }
    Ok((rows, separator))
}

/// Whether most lines begin with a number, like `1 oak 49`. There, `5 119` has lost its label.
fn are_numbered(rows: &[Row]) -> bool {
    let begins_with_digit =
        |row: &&Row| row.text(0).starts_with(|sign: char| sign.is_ascii_digit());
    let labelled = || rows.iter().filter(|row| row.width() > 1);
    2 * labelled().filter(begins_with_digit).count() > labelled().count()
}

/// A list of words may count numerals and signs too: `7 6`, `1850: 4` or `.: 44`. Such a line has no
/// letter at which its label could end, so it is cut at its one blank. That waits until the
/// separator is known, or any two columns of numbers would pass for such a list.
fn split_after_numeral(row: &mut Row) {
    let [Cell { text, kind: Kind::Text }] = &row.cells[..] else { return };
    let Some((label, count)) = text.split_once(' ') else { return };
    let count = Cell::new(count);
    let is_label = label.len() > 1 && label.ends_with(':') || Cell::new(label).is_number();
    if is_label && matches!(count.kind, Kind::Whole(_)) && !count.could_be_year() {
        row.cells = vec![Cell { text: label.into(), kind: Kind::Text }, count];
    }
}

/// R starts each line of a vector with the place of its first entry: `[1] 40 12`, `[3] 9 5`.
fn printed_vector(text: &str) -> Option<String> {
    let mut entries = Vec::new();
    for line in
        text.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('>'))
    {
        let (place, rest) = line.strip_prefix('[')?.split_once("] ")?;
        if place.parse() != Ok(entries.len() + 1) {
            return None;
        }
        entries.extend(rest.split_whitespace());
    }
    Some(entries.join("\t"))
}

/// A list as programs print it: `[5, 3, 1]` or `c(5, 3, 1)`.
fn without_brackets(text: &str) -> &str {
    let inside = |(open, close)| text.trim().strip_prefix(open)?.strip_suffix(close);
    let pairs = [("[", ']'), ("(", ')'), ("c(", ')'), ("{", '}')];
    let list = pairs.into_iter().find_map(inside);
    list.filter(|list| !list.contains(['[', '(', '{', '\n'])).unwrap_or(text)
}

/// Tries each separator, and counts the rows in which it finds a number. The first to come near the
/// best count wins. It need not reach it, since a title can split by accident at any sign.
fn detect(text: &str) -> Separator {
    let mut ends = text.match_indices('\n').filter(|&(end, _)| !text[..end].ends_with('\n'));
    let head = ends.nth(LINES_TRIED).map_or(text, |(end, _)| &text[..end]);
    let scores = SEPARATORS.map(|separator| score(head, separator));
    let best = scores.into_iter().max().unwrap_or(0).max(1);
    let is_near_best = |&score: &usize| {
        // Near means two thirds. In a file of two rows, one is enough: the other may be the title.
        let lacks_only_the_title = score == 1 && best == 2;
        3 * score >= 2 * best || lacks_only_the_title
    };
    let chosen = scores.iter().position(is_near_best);
    match chosen.map(|place| SEPARATORS[place]) {
        None => sign_of_grid(head).unwrap_or(Separator::None),
        Some(loose @ (Separator::LabelThenNumber | Separator::Blanks)) => {
            sign_of_grid(head).unwrap_or(loose)
        }
        Some(separator) => separator,
    }
}

/// A sign that stands in most lines, even if no cell is then a number, as in `oak;plot 3`. A comma
/// does not count before a blank or between digits, where it is part of a phrase or a number.
fn sign_of_grid(text: &str) -> Option<Separator> {
    let lines = || text.lines().filter(|line| !line.trim().is_empty());
    let cuts = |line: &str, sign: char| {
        let Some((before, after)) = line.trim().trim_matches(sign).split_once(sign) else {
            return false;
        };
        let is_digit = |sign: char| sign.is_ascii_digit();
        sign != ','
            || !(after.starts_with(' ')
                || before.ends_with(is_digit) && after.starts_with(is_digit))
    };
    let cuts_most =
        |&sign: &char| 3 * lines().filter(|line| cuts(line, sign)).count() > 2 * lines().count();
    ['\t', ';', '|', ','].into_iter().find(cuts_most).map(|sign| Separator::Sign(sign as u8))
}

/// In how many rows `separator` finds a number; 0 if the cells that it gives make no sense.
fn score(text: &str, separator: Separator) -> usize {
    let mut rows = Vec::new();
    // An open quote is reported once the separator is known; the rows before it still count.
    let _ = read_rows(text, separator, &mut rows);
    let is_split = |row: &&Row| separator == Separator::None || row.cells.len() > 1;
    let with_numbers: Vec<_> =
        rows.iter().filter(|row| row.has_number()).filter(is_split).collect();
    let is_plausible = match separator {
        Separator::None | Separator::LabelThenNumber => !hides_columns(&rows, &with_numbers),
        Separator::CommaAndBlank => {
            with_numbers.len() == 1
                && with_numbers[0].cells.iter().all(|cell| matches!(cell.kind, Kind::Whole(_)))
        }
        // In `1,200 340` the comma separates nothing.
        Separator::Sign(b',') => {
            !with_numbers.iter().all(|row| row.cells.iter().any(is_run_of_numbers))
        }
        _ => true,
    };
    if is_plausible { with_numbers.len() } else { 0 }
}

fn is_run_of_numbers(cell: &Cell) -> bool {
    cell.is_text() && cell.text.split(' ').all(|word| word.parse::<u64>().is_ok())
}

/// Whether what was read as one number, like `1,234`, `2,5` or `120 340`, is really several cells.
/// For that, each row must have the same number of commas (or blanks), and one of these must hold:
///
/// - There is only one row.
/// - The header has as many commas too.
/// - There is no header, and the commas do not set off groups of three digits.
fn hides_columns(rows: &[Row], with_numbers: &[&Row]) -> bool {
    let Some(first) = with_numbers.first() else { return false };
    let header = rows.iter().rfind(|row| row.line < first.line);
    [',', ' '].into_iter().any(|sign| {
        let signs = |row: &Row| row.cells.last().map_or(0, |cell| cell.text.matches(sign).count());
        let is_grouped = |row: &&Row| {
            row.numbers().all(|cell| {
                sign == ' ' || cell.last_mark() == Some((',', 3)) && cell.kind != Kind::Fraction
            })
        };
        let is_even = signs(first) > 0 && with_numbers.iter().all(|row| signs(row) == signs(first));
        let is_headed = |header: &Row| sign == ',' && signs(header) == signs(first);
        is_even
            && (with_numbers.len() == 1
                || header.map_or(!with_numbers.iter().all(is_grouped), is_headed))
    })
}

pub(super) fn rows(text: &str, separator: Separator) -> Result<Vec<Row>> {
    let mut rows = Vec::new();
    read_rows(text, separator, &mut rows)?;
    Ok(rows)
}

fn read_rows(text: &str, separator: Separator, rows: &mut Vec<Row>) -> Result<()> {
    let (mut total, mut next_line) = (0, 1);
    let mut keep = |line: u32, texts: &mut dyn Iterator<Item = &str>| {
        let cells: Vec<_> = texts.take(DATA_CELLS.max as usize + 1).map(Cell::new).collect();
        total += cells.len();
        let row = Row { line, follows_gap: line > next_line, role: Role::Title, cells };
        if row.width() > 0 {
            rows.push(row);
            next_line = line + 1;
        }
        DATA_CELLS.check(total)
    };
    let Separator::Sign(sign) = separator else {
        let mut lines = (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty());
        return lines
            .try_for_each(|(number, line)| keep(number, &mut pieces(line, separator).into_iter()));
    };
    let mut builder = csv::ReaderBuilder::new();
    let mut reader =
        builder.delimiter(sign).has_headers(false).flexible(true).from_reader(text.as_bytes());
    let (mut record, mut start, mut line) = (csv::StringRecord::new(), 0, 1);
    while reader.read_record(&mut record).map_err(|_| TableError::NotText)? {
        let end = reader.position().byte() as usize;
        let raw = &text.as_bytes()[start..end];
        let row = line + raw.iter().take_while(|&&byte| byte == b'\n').count() as u32;
        let occurrences = |sign: u8| raw.iter().filter(|&&byte| byte == sign).count() as u32;
        if occurrences(b'"') % 2 == 1 && record.iter().any(|cell| cell.trim_end().contains('\n')) {
            return Err(TableError::UnclosedQuote { row }.into());
        }
        keep(row, &mut record.iter())?;
        (start, line) = (end, line + occurrences(b'\n'));
    }
    Ok(())
}

fn pieces(line: &str, separator: Separator) -> Vec<&str> {
    let line = if separator == Separator::Sheet { line } else { line.trim() };
    match separator {
        Separator::Sheet => line.split('\t').collect(),
        Separator::LabelThenNumber => label_then_number(line).unwrap_or_else(|| vec![line]),
        Separator::CommaAndBlank => line.split(", ").collect(),
        Separator::Blanks => blank_separated(line),
        _ => vec![line.trim_matches('"')],
    }
}

fn label_then_number(line: &str) -> Option<Vec<&str>> {
    let end_of_words = line.rfind(char::is_alphabetic)?;
    let cut = end_of_words + line[end_of_words..].find([' ', ':', '='])?;
    // The colon stays, since it may tell a title from the rows below.
    let label = &line[..cut + usize::from(line[cut..].starts_with(':'))];
    let number = line[cut..].trim_start_matches([' ', ':', '=']);
    (!label.contains(',') && Cell::new(number).is_number()).then(|| vec![label, number])
}

/// Words before the first number make one label.
fn blank_separated(line: &str) -> Vec<&str> {
    let words = || line.split(' ').filter(|word| !word.is_empty());
    let pieces: Vec<_> = match words().find(|word| Cell::new(word).is_number()) {
        Some(first) => {
            let (label, rest) = line.split_at(first.as_ptr().addr() - line.as_ptr().addr());
            [label].into_iter().chain(rest.split(' ')).filter(|word| !word.is_empty()).collect()
        }
        None => words().collect(),
    };
    pieces.into_iter().map(|piece| piece.trim().trim_matches('"')).collect()
}
