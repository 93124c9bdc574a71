//! Reading partitions and numbers as people type and paste them.
//!
//! A character that is not understood is never dropped, and two partitions never merge into one.

mod brackets;
mod error;
mod frobenius;
mod latex;
mod list;
mod number;
mod partition;
mod picture;
mod plain;
mod printout;
mod word;

pub use error::InputError;
pub use number::{parse_big_number, parse_number};

/// The entries of one list, in their order and still unread.
pub(crate) fn entries(text: &str) -> crate::Result<Vec<String>> {
    let text = plain::plain(text)?;
    let unwrapped = brackets::unwrapped(text.trim_end_matches(';'))?;
    // Round brackets hold one tuple, whatever parts its entries.
    if unwrapped.bracket != Some('(') {
        list::refuse_several(&unwrapped)?;
    }
    let entries = list::words(unwrapped.list).filter(|_| unwrapped.list != "∅");
    Ok(entries.map(String::from).collect())
}

#[cfg(test)]
mod pasted_tests;
#[cfg(test)]
mod tests;
