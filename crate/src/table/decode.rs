//! From bytes to text with `\n` between its lines.

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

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
    let marked = Encoding::for_bom(bytes).map(|(encoding, _)| encoding);
    let text = match (marked.or_else(|| unmarked_utf16(bytes)), str::from_utf8(bytes)) {
        (Some(encoding), _) => encoding.decode(bytes).0,
        (None, Ok(text)) => text.into(),
        (None, Err(_)) => {
            notes.push(TableNote::LegacyEncoding);
            WINDOWS_1252.decode(bytes).0
        }
    };
    // Joined files carry byte-order marks in the middle, and DOS ends a file with Ctrl-Z.
    let text = text.trim_end_matches(['\0', '\x1a']).replace(['\u{feff}', '\u{200b}'], "");
    let is_binary = |letter: char| letter.is_ascii_control() && !letter.is_whitespace();
    if text.contains(is_binary) || MARKUP.iter().any(|start| text.starts_with(start)) {
        return Err(TableError::NotText.into());
    }
    Ok(text.replace("\r\n", "\n").replace(['\r', '\u{2028}'], "\n"))
}

/// In UTF-16 every digit and separator has a zero byte, always on the same side.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let zeros = |side: usize| bytes.chunks_exact(2).filter(|pair| pair[side] == 0).count();
    let is_side = |side: usize| zeros(side) > bytes.len() / 8 + 4 * zeros(1 - side);
    is_side(1).then_some(UTF_16LE).or_else(|| is_side(0).then_some(UTF_16BE))
}
