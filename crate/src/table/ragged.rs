//! Rows that are split into cells unlike the others, so that their count may be lost or misplaced.

use super::cell::{Cell, Row};
use super::layout::Table;
use super::split::Separator;

/// The row has another separator, and stayed one cell: `oak,12` among rows like `ash;7`.
pub(super) fn is_badly_split(row: &Row) -> bool {
    let ending = row.label().rsplit_once([',', ';', '\t']).map(|(_, ending)| Cell::new(ending));
    row.width() == 1 && ending.is_some_and(|cell| cell.is_number() && !cell.could_be_year())
}

/// The row ends in two numbers, and stayed one cell: `plot 3 12` among rows like `ash 7`.
pub(super) fn has_two_numbers(row: &Row, separator: Separator) -> bool {
    let mut ending = row.label().rsplit(' ').take(2).map(Cell::new);
    separator == Separator::LabelThenNumber
        && row.width() == 1
        && ending.all(|cell| cell.is_number() && !cell.could_be_year())
}

/// `oak,1,200` under a header of two cells: a number spills past the last heading.
pub(super) fn overflows(row: &Row, table: &Table, place: usize) -> bool {
    let width = table.header.len();
    width > 1 && place < width && row.cells.iter().skip(width).any(Cell::is_number)
}

/// What the rows usually look like in a table that is separated by blanks.
///
/// Blanks keep no empty cells, and they also cut a label in two. Either moves a row's count into
/// another column. With any other separator that cannot happen, and no row is suspected.
#[derive(Default)]
pub(super) struct Alignment {
    /// The column of counts.
    place: usize,
    /// The cells in a row, and the numbers side by side from the count on: the medians.
    usual: Option<(usize, usize)>,
    header_width: usize,
    /// Whether at least half of the rows begin with a label.
    is_labelled: bool,
}

impl Alignment {
    pub fn of(table: &Table, place: usize) -> Self {
        if table.separator != Separator::Blanks {
            return Self::default();
        }
        let rows: Vec<_> = table.with_numbers().collect();
        let widths = rows.iter().map(|row| row.width()).collect();
        let runs = rows.iter().map(|row| numbers_from(row, place)).collect();
        let labelled = rows.iter().filter(|row| row.cells[0].is_text()).count();
        Self {
            place,
            usual: median(widths).zip(median(runs)),
            header_width: table.header.len(),
            is_labelled: place > 0 && 2 * labelled >= rows.len(),
        }
    }

    /// `25 1.0` among rows like `ash 5 0.2`. But `1850 5 0.2` is as wide as they are: it has a
    /// numeral for its label.
    pub fn lacks_label(&self, row: &Row) -> bool {
        let is_narrow = self.usual.is_some_and(|(width, _)| row.width() < width);
        self.is_labelled && is_narrow && row.cells[0].is_number()
    }

    /// `plot 7 4 0.1` among rows like `ash 5 0.2`, with no heading for the cell that is too many.
    pub fn has_extra_number(&self, row: &Row) -> bool {
        let Some((width, numbers)) = self.usual else { return false };
        row.width() > width.max(self.header_width)
            && numbers_from(row, self.place) > numbers.max(1)
            && !row.label().is_empty()
    }
}

fn numbers_from(row: &Row, place: usize) -> usize {
    row.cells.iter().skip(place).take_while(|cell| cell.is_number()).count()
}

/// The lower one, if there are two.
fn median(mut values: Vec<usize>) -> Option<usize> {
    let middle = values.len().checked_sub(1)? / 2;
    Some(*values.select_nth_unstable(middle).1)
}
