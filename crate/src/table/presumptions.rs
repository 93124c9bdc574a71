//! Doubts that are settled without asking. A program has nobody to answer a question, so it gets
//! the counts as they stand, and a note.

use super::cell::Role;
use super::item::{Fate, Item};
use super::{Choices, Doubt, TableNote};

/// Gives each item in question its presumed fate, unless the caller has decided on it.
pub(super) fn apply(items: &mut [Item], choices: &Choices, notes: &mut Vec<TableNote>) {
    for item in items {
        let Some(presumed) = item.presumed.take() else { continue };
        let is_in_question = matches!(item.fate, Fate::Doubtful | Fate::Unreadable);
        if !is_in_question || is_decided(item, choices) || leaves_column_open(item, choices) {
            continue;
        }
        // What is left out needs no note here: it gets `TotalLeftOut` or `RowsSkipped`.
        if presumed == Fate::Counted {
            notes.push(note(item));
        }
        item.fate = presumed;
    }
}

fn is_decided(item: &Item, choices: &Choices) -> bool {
    choices.leave_out.contains(&item.id) || choices.put_back.contains(&item.id)
}

/// Under `oak,1,2,3`, the column “3” may be a heading or a position. That must be asked.
fn leaves_column_open(item: &Item, choices: &Choices) -> bool {
    item.row.role == Role::Header && choices.column.as_deref() == Some(&item.cell.text)
}

fn note(item: &Item) -> TableNote {
    let (row, value) = (item.row.line, item.value.unwrap_or(0));
    match (item.fate, item.doubt) {
        (Fate::Unreadable, _) => TableNote::UnevenRow { row },
        (_, Doubt::Heading) => TableNote::PossibleHeading { row, value },
        (_, Doubt::Numbering) => TableNote::PossibleNumbering { name: item.label.into() },
        _ => TableNote::PossibleTotal { row, value },
    }
}
