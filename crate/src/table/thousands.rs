//! Counts whose separator of thousands could mean something else.

use super::item::{Fate, Item};
use super::split::Separator;
use super::{TableError, TableNote};
use crate::Result;

/// Notes that `plot 7 923` was read as 7923 of “plot”, since it could be 923 of “plot 7”.
pub(super) fn with_blank(counted: &[&Item], separator: Separator) -> Option<TableNote> {
    let is_spaced = |item: &&&Item| item.value > Some(999) && item.cell.text.contains(' ');
    let item =
        counted.iter().find(is_spaced).filter(|_| separator == Separator::LabelThenNumber)?;
    Some(TableNote::Thousands { row: item.row.line, text: item.cell.quoted(), value: item.value? })
}

/// Notes that `1.234` was read as 1234. It is refused instead if the file speaks for a fraction:
///
/// - Another count uses the point as a decimal mark, or the comma for its thousands.
/// - The file is separated by commas, which suggests a decimal point, and every count looks so.
///
/// The same holds for `1,234`, with the two marks exchanged and with semicolons.
pub(super) fn with_mark(items: &[Item], separator: Separator) -> Result<Option<TableNote>> {
    let is_read =
        |item: &&Item| matches!(item.fate, Fate::Counted | Fate::Total | Fate::CalledTotal);
    let items: Vec<_> = items.iter().filter(is_read).collect();
    let marks = || items.iter().map(|item| item.cell.last_mark());
    let is_doubtful = |item: &&&Item| {
        item.cell.last_mark().is_some_and(|(_, digits)| digits == 3)
            && (1000..1_000_000).contains(&item.value.unwrap_or(0))
    };
    let Some(Item { row, cell, value, .. }) = items.iter().find(is_doubtful) else {
        return Ok(None);
    };
    let mark = if cell.text.contains('.') { '.' } else { ',' };
    let is_at_odds = marks().flatten().any(|(other, digits)| (other == mark) != (digits == 3));
    let is_unusual = separator == Separator::Sign(if mark == '.' { b',' } else { b';' });
    let (row, text) = (row.line, cell.quoted());
    if is_at_odds || is_unusual && items.iter().all(|item| is_doubtful(&item)) {
        return Err(TableError::AmbiguousCount { row, text }.into());
    }
    Ok(Some(TableNote::Thousands { row, text, value: value.unwrap_or(0) }))
}
