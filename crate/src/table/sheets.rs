//! The sheets of a workbook, once the `workbook` crate has unpacked it.
//!
//! Its answer is [`MARK`], and then either one word for a refusal, or for each sheet a form feed,
//! its name on one line, and its rows with tabs between the cells.

use super::cell::Cell;
use super::{TableError, columns};
use crate::Result;
use crate::limits::feasible::{DATA_BYTES, WORKBOOK_BYTES};

pub(super) const MARK: &[u8] = b"\0sheets:";

/// The names and the texts of the sheets that are not empty.
pub(super) fn all(unpacked: &[u8]) -> Result<(Vec<String>, Vec<&str>)> {
    WORKBOOK_BYTES.check(unpacked.len())?;
    let text = match str::from_utf8(unpacked) {
        Ok("locked") => return Err(TableError::LockedWorkbook.into()),
        Ok("other") => return Err(TableError::Workbook.into()),
        Ok("bytes") => return Err(WORKBOOK_BYTES.exceeded()),
        Ok("damaged") | Err(_) => return Err(TableError::DamagedWorkbook.into()),
        Ok(text) => text,
    };
    let sheets = text.split('\x0c').filter_map(|sheet| sheet.split_once('\n'));
    let filled = sheets.filter(|(_, rows)| !rows.trim().is_empty());
    Ok(filled.map(|(name, rows)| (String::from(name), rows)).unzip())
}

/// The place of the sheet that is `wanted`, or else of the only one, or the only one with numbers.
pub(super) fn choose(names: &[String], texts: &[&str], wanted: Option<&str>) -> Result<usize> {
    let has_number = |&place: &usize| {
        texts[place].split(['\t', '\n']).any(|text| !text.is_empty() && Cell::new(text).is_number())
    };
    let mut with_numbers = (0..names.len()).filter(has_number);
    let sheets = names.to_vec();
    let place = match (wanted, with_numbers.next(), with_numbers.next()) {
        _ if names.is_empty() => return Err(TableError::NoCounts.into()),
        (Some(name), ..) => columns::find(names, name, &|_| true)
            .ok_or_else(|| TableError::UnknownSheet { name: Cell::new(name).quoted(), sheets })?,
        (None, Some(place), None) => place,
        _ if names.len() == 1 => 0,
        _ => return Err(TableError::SeveralSheets { sheets }.into()),
    };
    DATA_BYTES.check(texts[place].len())?;
    Ok(place)
}
