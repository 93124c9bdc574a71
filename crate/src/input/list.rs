//! Cuts a list into its entries, and refuses a text that may hold several lists.

use super::brackets::Unwrapped;
use super::error::{InputError, quoted};
use crate::Result;

const SEPARATORS: [char; 6] = ['+', ',', ';', ' ', '\t', '\n'];

/// What stands between two entries.
#[derive(Clone, Copy, PartialEq)]
enum Gap {
    Sign(char),
    Blank,
    Tab,
    Line,
    EmptyLine,
}

impl Gap {
    /// Inside brackets, consoles wrap a long list over several lines.
    fn of(text: &str, bracketed: bool) -> Self {
        if let Some(sign) = [';', ',', '+'].into_iter().find(|&sign| text.contains(sign)) {
            return Self::Sign(sign);
        }
        match text.matches('\n').count() {
            1 if !bracketed => Self::Line,
            2.. => Self::EmptyLine,
            0 if text.contains('\t') => Self::Tab,
            _ => Self::Blank,
        }
    }
}

/// One list has one kind of gap. In `3+1, 2+2` the second kind parts two partitions.
pub(super) fn refuse_several(&Unwrapped { list, bracket, .. }: &Unwrapped) -> Result<()> {
    let joined = joined_operators(list);
    let gaps: Vec<Gap> = (joined.trim_matches(SEPARATORS))
        .split(|sign| !SEPARATORS.contains(&sign))
        .filter(|gap| !gap.is_empty())
        .map(|gap| Gap::of(gap, bracket.is_some()))
        .collect();
    let mixed = gaps.iter().any(|&gap| gap != gaps[0]);
    if (mixed && !is_slip(&joined, &gaps)) || (bracket.is_none() && is_table(list)) {
        return Err(InputError::SeveralPartitions.into());
    }
    Ok(())
}

/// `5, 3 1` is one list, carelessly typed: cut at either kind of gap, it gives neither two lists
/// nor partitions of one number.
fn is_slip(joined: &str, gaps: &[Gap]) -> bool {
    const WITHIN_A_LINE: [Gap; 3] = [Gap::Blank, Gap::Sign(','), Gap::Sign('+')];
    let size = |word: &str| {
        let (part, copies) = word.split_once('^').unwrap_or((word, "1"));
        part.parse::<u64>().ok()?.checked_mul(copies.parse().ok()?)
    };
    let parts_several = |cut: &Gap| {
        let mut sizes = words(joined).map(size);
        let pieces: Vec<Vec<_>> = (gaps.split(|gap| gap == cut))
            .map(|inner| sizes.by_ref().take(inner.len() + 1).collect())
            .collect();
        let sum = |piece: &[Option<u64>]| -> Option<u128> {
            piece.iter().map(|size| size.map(u128::from)).sum()
        };
        let first = sum(&pieces[0]);
        pieces.iter().filter(|piece| piece.len() > 1).count() > 1
            || (pieces.len() > 1 && pieces.iter().all(|piece| sum(piece) == first))
    };
    gaps.iter().all(|gap| WITHIN_A_LINE.contains(gap)) && !WITHIN_A_LINE.iter().any(parts_several)
}

/// A spreadsheet pads short rows with separators, so that they look like one wrapped list.
fn is_table(list: &str) -> bool {
    let is_row = |line: &str| words(line).count() > 1;
    list.contains('\n')
        && list.lines().any(is_row)
        && [',', ';'].into_iter().any(|separator| {
            let mut widths = list.lines().map(|line| line.matches(separator).count());
            widths.next().is_some_and(|first| first > 0 && widths.all(|width| width == first))
        })
}

/// The entries of a list that [`joined_operators`] has prepared.
pub(super) fn words(list: &str) -> impl Iterator<Item = &str> {
    list.split(SEPARATORS).filter(|word| !word.is_empty())
}

/// Takes out blanks around operators and inside braces, so that each entry is one word.
pub(super) fn joined_operators(list: &str) -> String {
    const OPERATORS: [char; 4] = ['^', ':', '*', '$'];
    let mut joined = String::with_capacity(list.len());
    for word in list.replace(":\t", ":").split(' ').filter(|word| !word.is_empty()) {
        let goes_on = joined.ends_with(OPERATORS) || joined.ends_with(['{', '-']);
        if !goes_on && !word.starts_with(OPERATORS) && !word.starts_with('}') {
            joined.push(' ');
        }
        joined.push_str(word);
    }
    // LaTeX needs no blank after an exponent: 3^{2}1.
    joined.replace('}', "} ")
}

/// Refuses a run such as `1,000`, `1 000` or `1.234`, which may be one number or several.
pub(super) fn refuse_thousands(&Unwrapped { list, bracket, .. }: &Unwrapped) -> Result<()> {
    let bracketed = bracket.is_some();
    let runs_of = |separator: char| {
        list.split(move |symbol: char| !symbol.is_ascii_digit() && symbol != separator)
            .map(move |run| (separator, run.trim_matches(separator)))
    };
    for (separator, run) in [',', ' ', '\t', '.'].into_iter().flat_map(runs_of) {
        let groups: Vec<&str> = run.split(separator).collect();
        let padded = groups[1..].iter().any(|group| group.len() == 3 && group.starts_with('0'));
        let in_threes = groups.len() > 1
            && (1..=3).contains(&groups[0].len())
            && groups[1..].iter().all(|group| group.len() == 3);
        // 300,200,100 reads as a list; 1,234 does not, nor does 300,200 among plus signs.
        let like_a_list =
            || run.len() == list.trim_end_matches(',').len() && (bracketed || groups[0].len() == 3);
        let doubtful = match separator {
            ',' => in_threes && !like_a_list(),
            '.' => in_threes && !groups[0].starts_with('0'),
            _ => false,
        };
        if doubtful || (padded && separator != '.') {
            return Err(InputError::AmbiguousThousands { text: quoted(run) }.into());
        }
    }
    Ok(())
}
