//! A diagram pasted as text: one symbol a cell, one line a row.

const SYMBOLS: &str = "*#•●○◦□■▢▪◻◼☐⬛⬜█xXoO";

/// The row lengths, if `text` is a picture made of one symbol.
pub(super) fn rows(text: &str) -> Option<Vec<u32>> {
    let symbol = text.chars().next().filter(|&first| SYMBOLS.contains(first))?;
    // A lone x is more likely a variable than a cell.
    let lone_letter = text.len() == 1 && symbol.is_alphabetic();
    if lone_letter || text.chars().any(|other| other != symbol && !other.is_whitespace()) {
        return None;
    }
    // A one-line field turns line breaks into blanks: "*** **" has two rows, but "* * *" has one.
    let flattened = !text.contains('\n') && text.contains(&format!("{symbol}{symbol}"));
    let rows = text.split(if flattened { ' ' } else { '\n' });
    Some(rows.map(|row| row.matches(symbol).count() as u32).collect())
}
