//! From bytes to text with `\n` between its lines.
//!
//! The standard library does the decoding: an encoding library would add its tables for
//! East Asian scripts to the page.

use super::{TableError, TableNote};
use crate::Result;
use crate::limits::feasible::DATA_BYTES;

/// Zip archives (xlsx, ods, numbers) and the container of xls.
const WORKBOOKS: [&[u8]; 2] = [b"PK\x03\x04", b"\xD0\xCF\x11\xE0"];
/// Documents that are made of text but are not plain.
const MARKUP: [&str; 5] = ["%PDF", "{\\rtf", "<?xml", "<!DOCTYPE", "<html"];

pub(super) fn decode(bytes: &[u8], notes: &mut Vec<TableNote>) -> Result<String> {
    if WORKBOOKS.iter().any(|start| bytes.starts_with(start)) {
        return Err(TableError::Workbook.into());
    }
    DATA_BYTES.check(bytes.len())?;
    let text = match (utf16_order(bytes), str::from_utf8(bytes)) {
        (Some(unit), _) => {
            let units: Vec<_> = bytes.as_chunks().0.iter().copied().map(unit).collect();
            String::from_utf16_lossy(&units)
        }
        (None, Err(_)) if !bytes.starts_with("\u{feff}".as_bytes()) => {
            notes.push(TableNote::LegacyEncoding);
            bytes.iter().copied().map(windows_1252).collect()
        }
        (None, _) => String::from_utf8_lossy(bytes).into(),
    };
    // Joined files carry byte-order marks in the middle, and DOS ends a file with Ctrl-Z.
    let text = text.trim_end_matches(['\0', '\x1a']).replace(['\u{feff}', '\u{200b}'], "");
    let is_binary = |letter: char| letter.is_ascii_control() && !letter.is_whitespace();
    if text.contains(is_binary) || MARKUP.iter().any(|start| text.starts_with(start)) {
        return Err(TableError::NotText.into());
    }
    Ok(text.replace("\r\n", "\n").replace(['\r', '\u{2028}'], "\n"))
}

/// By the byte-order mark, or else by the zero byte that every digit and separator has on one side.
fn utf16_order(bytes: &[u8]) -> Option<fn([u8; 2]) -> u16> {
    let zeros = |side: usize| bytes.chunks_exact(2).filter(|pair| pair[side] == 0).count();
    let is_side = |side: usize| zeros(side) > bytes.len() / 8 + 4 * zeros(1 - side);
    if bytes.starts_with(b"\xFF\xFE") || is_side(1) {
        Some(u16::from_le_bytes)
    } else {
        (bytes.starts_with(b"\xFE\xFF") || is_side(0)).then_some(u16::from_be_bytes)
    }
}

/// It agrees with Unicode but for the 32 bytes from 0x80.
fn windows_1252(byte: u8) -> char {
    let mut own = "€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ".chars();
    byte.checked_sub(0x80).and_then(|place| own.nth(place.into())).unwrap_or(byte.into())
}
