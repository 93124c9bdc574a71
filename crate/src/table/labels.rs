//! Labels that repeat: the sites and species of a long table.

use super::cell::Cell;
use super::columns::Columns;
use super::groups::Groups;
use super::item::Item;
use super::layout::Table;
use super::{TableError, TableNote};
use crate::Result;

/// Repeats are sought in this many columns.
const COLUMNS_TRIED: usize = 50;

/// Each row's label in a column. A spreadsheet saves a merged cell as one label with empty cells
/// below it. So if no label is written twice, an empty cell takes the label above it.
pub(super) fn of_rows<'a>(table: &'a Table, place: usize) -> Vec<&'a str> {
    let mut seen = Groups::default();
    let mut written = table.body().map(|row| row.text(place)).filter(|text| !text.is_empty());
    let is_merged = written.all(|text| seen.add(text, 0));
    let mut above = "";
    let label = |text: &'a str| {
        if !text.is_empty() || !is_merged {
            above = text;
        }
        above
    };
    table.rows.iter().map(|row| row.text(place)).map(label).collect()
}

/// Notes a label that stands twice in the column with the most different labels, such as the
/// species. The rows may then belong to several sites, or be single animals with their numbers.
///
/// If the reader `can_ask`, it asks instead where that is likely: a third of the rows repeat a
/// label, or a tenth do and something else speaks for sites or for numbered records.
pub(super) fn check_repeats(
    columns: &Columns,
    place: usize,
    counted: &[&Item],
    can_ask: bool,
) -> Result<Option<TableNote>> {
    // How many labels a column has, how many of its cells repeat one, and the first that does.
    let survey = |at: usize| {
        let mut seen = Groups::default();
        let written = counted.iter().map(|item| item.row.text(at)).filter(|text| !text.is_empty());
        let repeats: Vec<_> = written.filter(|text| !seen.add(text, 0)).collect();
        (seen.sums.len(), repeats.len(), repeats.first().copied())
    };
    let all = 0..columns.names.len().min(COLUMNS_TRIED);
    let of_labels = all.clone().rev().filter(|&at| columns.has_labels(at) && at != place);
    let finest = of_labels.map(|at| (at, survey(at))).max_by_key(|(_, (labels, ..))| *labels);
    let Some((finest, (2.., repeats, Some(label)))) = finest else { return Ok(None) };
    let rows = counted.len();
    let could_be_sites = |at: usize| {
        (columns.has_labels(at) || at < place) && at != finest && (2..rows).contains(&survey(at).0)
    };
    let could_be_ids = counted.is_sorted_by(|above, below| above.value < below.value);
    let (column, label) = (columns.names[finest].clone(), Cell::new(label).quoted());
    let is_long_table = 3 * repeats >= rows
        || 10 * repeats >= rows && (could_be_ids || all.clone().any(could_be_sites));
    if can_ask && is_long_table {
        return Err(TableError::RepeatedLabels { column, label }.into());
    }
    Ok(Some(TableNote::RepeatedLabel { column, label }))
}
