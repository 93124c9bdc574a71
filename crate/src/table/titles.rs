//! A first count that may really belong to a title or a heading.

use super::item::{Fate, Item};
use super::totals::SMALL;
use super::{Doubt, TableNote, vocabulary};

/// Asks about the first count if it is unlike the rest in one of these ways:
///
/// - It alone follows a colon, as in `Plots: 12` above `oak 9`.
/// - It could be a year, and each other row has more numbers, or the table has a total that adds
///   up without it.
///
/// It is presumed to count, unless a row that is called a total adds up without it.
pub(super) fn doubt_title(items: &mut [Item], put_back: &[u32]) {
    // Twice, because a title may stand above a heading, and both may hold a number.
    for _ in 0..2 {
        let mut counted = items.iter_mut().filter(|item| item.fate == Fate::Counted);
        let Some(first) = counted.next().filter(|item| !put_back.contains(&item.id)) else {
            return;
        };
        let has_colon = |item: &Item| item.row.label().ends_with(':');
        let (mut rows, mut colons, mut sum, mut total) = (0, 0, 0u64, 0);
        let (mut has_fewest_numbers, mut called_total) = (true, None);
        for item in counted {
            has_fewest_numbers &= first.row.numbers().count() < item.row.numbers().count();
            let value = item.value.unwrap_or(0);
            let is_named = vocabulary::is_total(item.label);
            if is_named || rows > 1 && value == sum {
                total = total.max(value);
            }
            if vocabulary::mentions_total(item.label) {
                called_total = Some(value);
            }
            rows += 1;
            colons += usize::from(has_colon(item) && !vocabulary::mentions_total(item.label));
            sum = sum.saturating_add(value);
        }
        let is_title = has_colon(first) && colons == 0 && rows > 1;
        let is_year = first.cell.could_be_year()
            && (total >= SMALL && sum - total == total || has_fewest_numbers && rows > 1);
        if (is_title || is_year) && !vocabulary::mentions_total(first.label) {
            let is_outside_total = called_total.is_some_and(|total| sum - total == total);
            first.doubt(Doubt::Heading, (!is_outside_total).then_some(Fate::Counted));
        }
    }
}

/// Notes a first count that could be a year, if most of the others could not.
pub(super) fn possible_year(counted: &[&Item]) -> Option<TableNote> {
    let (first, others) = counted.split_first()?;
    let years = others.iter().filter(|item| item.cell.could_be_year()).count();
    let stands_out = first.cell.could_be_year() && 2 * years <= others.len();
    stands_out.then_some(TableNote::PossibleYear { row: first.row.line, value: first.value? })
}
