//! A diagram pasted as text: one symbol a cell, one line a row.

use super::InputError;
use super::plain::{plain_characters, unquoted};
use crate::Result;

const SYMBOLS: &str = "*#•●○◦□■▢▪◻◼☐⬛⬜█xXoO";

/// The row lengths, if `typed` is a picture made of one symbol.
pub(super) fn rows(typed: &str) -> Option<Result<Vec<u32>>> {
    let plain = plain_characters(typed);
    let bare = unquoted(plain.trim());
    // The first line's indentation counts.
    let text = if bare == plain.trim() { &plain } else { bare };
    let symbol = text.trim().chars().next().filter(|&first| SYMBOLS.contains(first))?;
    // A lone x is more likely a variable than a cell.
    let lone_letter = text.trim().len() == 1 && symbol.is_alphabetic();
    if lone_letter || text.chars().any(|other| other != symbol && !other.is_whitespace()) {
        return None;
    }
    // Text that lost its line breaks has blanks instead: "*** **" has two rows, "* * *" has one.
    let flattened = !text.trim().contains('\n') && text.contains(&format!("{symbol}{symbol}"));
    let lines: Vec<&str> =
        if flattened { text.split_whitespace().collect() } else { text.split('\n').collect() };
    Some(row_lengths(&lines, symbol))
}

fn row_lengths(lines: &[&str], symbol: char) -> Result<Vec<u32>> {
    let (places, rows): (Vec<usize>, Vec<&str>) =
        lines.iter().copied().enumerate().filter(|(_, line)| line.contains(symbol)).unzip();
    // A wider gap, down or across, parts two pictures.
    let gaps_across = rows.iter().flat_map(|row| {
        let cells = row.trim().strip_prefix(symbol).unwrap_or_default();
        cells.split_terminator(symbol)
    });
    if !all_equal(places.windows(2).map(|pair| pair[1] - pair[0])) || !all_equal(gaps_across) {
        return Err(InputError::SeveralPartitions.into());
    }
    let lengths: Vec<u32> = rows.iter().map(|row| row.matches(symbol).count() as u32).collect();
    if is_skew(&rows, &lengths) { Err(InputError::SkewShape.into()) } else { Ok(lengths) }
}

/// Rows may be flush left, centred, or shifted as for distinct parts.
fn is_skew(rows: &[&str], lengths: &[u32]) -> bool {
    let starts: Vec<usize> = rows.iter().map(|row| row.len() - row.trim_start().len()).collect();
    let ends = rows.iter().map(|row| row.trim_end().chars().count());
    // Copying often misses the indentation of the first line.
    let flush = all_equal(&starts[usize::from(starts[0] == 0)..]);
    let centred = all_equal(starts.iter().zip(ends).map(|(start, end)| start + end));
    let shifted = lengths.is_sorted_by(|one, next| one > next)
        && starts.is_sorted()
        && all_equal(starts.windows(2).map(|pair| pair[1] - pair[0]));
    !(flush || centred || shifted)
}

fn all_equal<T: PartialEq>(items: impl IntoIterator<Item = T>) -> bool {
    let mut items = items.into_iter();
    items.next().is_none_or(|first| items.all(|item| item == first))
}
