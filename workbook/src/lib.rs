//! Turns a workbook into text for the engine's table reader.
//!
//! It is a wasm module of its own, so that the page starts without it, and so that a file can fill
//! only a memory that is capped and thrown away. `www/engine/workbook.ts` calls it, and
//! `crate/src/table/sheets.rs` describes and reads its answer.

mod sheet;

use std::cell::RefCell;
use std::io::{self, Cursor, Read};

use calamine::{DataRef, Ods, OdsError, Reader, SheetType, Xlsx};
use sheet::Sheet;

enum Refusal {
    Damaged,
    Locked,
    OtherFormat,
    Bytes,
}

impl<Cause: std::error::Error> From<Cause> for Refusal {
    fn from(_: Cause) -> Self {
        Self::Damaged
    }
}

type Result<T> = std::result::Result<T, Refusal>;

thread_local! {
    /// First the file, then the answer.
    static BUFFER: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
}

/// Makes space for the file at [`start`].
#[unsafe(no_mangle)]
extern "C" fn reserve(length: usize) {
    BUFFER.set(vec![0; length]);
}

#[unsafe(no_mangle)]
extern "C" fn start() -> *mut u8 {
    BUFFER.with_borrow_mut(Vec::as_mut_ptr)
}

#[unsafe(no_mangle)]
extern "C" fn length() -> usize {
    BUFFER.with_borrow(Vec::len)
}

/// Puts the answer in the file's place. One stands there after a trap too.
#[unsafe(no_mangle)]
extern "C" fn unpack(most_bytes: usize) {
    let file = BUFFER.take();
    // Running out of memory traps without a panic.
    answer(Err(Refusal::Bytes));
    std::panic::set_hook(Box::new(|_| answer(Err(Refusal::Damaged))));
    answer(sheets(&file, most_bytes));
}

fn answer(sheets: Result<String>) {
    let text = match &sheets {
        Ok(text) => text,
        Err(Refusal::Damaged) => "damaged",
        Err(Refusal::Locked) => "locked",
        Err(Refusal::OtherFormat) => "other",
        Err(Refusal::Bytes) => "bytes",
    };
    BUFFER.set(["\0sheets:", text].concat().into());
}

fn sheets(file: &[u8], most_bytes: usize) -> Result<String> {
    if !file.starts_with(b"PK") {
        // The container of .xls also holds an .xlsx that has a password.
        let name: Vec<_> = "EncryptedPackage".encode_utf16().flat_map(u16::to_le_bytes).collect();
        let is_locked = file.windows(name.len()).any(|window| window == name);
        return Err(if is_locked { Refusal::Locked } else { Refusal::OtherFormat });
    }
    let mut zip = zip::ZipArchive::new(Cursor::new(file))?;
    // A zip can lie about its sizes, so they are measured.
    let mut space = most_bytes as u64;
    for place in 0..zip.len() {
        let size = io::copy(&mut zip.by_index(place)?.take(space + 1), &mut io::sink())?;
        space = space.checked_sub(size).ok_or(Refusal::Bytes)?;
    }
    let has = |name| zip.index_for_name(name).is_some();
    let mut text = String::new();
    if has("mimetype") {
        ods(file, &mut text, most_bytes)?;
    } else if zip
        .file_names()
        .flatten()
        .any(|name| name.starts_with("xl") && name.ends_with(".xml"))
        && !has("xl/workbook.bin")
    {
        xlsx(file, &mut text, most_bytes)?;
    } else {
        return Err(Refusal::OtherFormat);
    }
    Ok(text)
}

/// Cell by cell, so that the range which a sheet claims is never allocated.
fn xlsx(file: &[u8], text: &mut String, most_bytes: usize) -> Result<()> {
    let mut book = Xlsx::new(Cursor::new(file))?;
    for calamine::Sheet { name, typ, .. } in book.sheets_metadata().to_vec() {
        if typ != SheetType::WorkSheet {
            continue;
        }
        let mut sheet = Sheet::default();
        let mut cells = book.worksheet_cells_reader(&name)?;
        let mut has_empty = false;
        while let Some((cell, style)) = cells.next_cell_with_style_id()? {
            let format = cells.styles().get(style).and_then(|style| style.number_format.as_ref());
            let is_percent = format.is_some_and(|format| format.format_code.ends_with('%'));
            has_empty |= *cell.get_value() == DataRef::Empty;
            sheet.put(cell.get_position(), &cell.get_value().clone().into(), is_percent);
        }
        drop(cells);
        // A formula that no spreadsheet has worked out must not pass for an empty cell.
        let mut cells = book.worksheet_cells_reader(&name)?;
        while has_empty && let Some(cell) = cells.next_cell_with_formula_metadata()? {
            if cell.value == DataRef::Empty && cell.formula.is_some() {
                sheet.put_formula(cell.pos);
            }
        }
        sheet.write(&name, text, most_bytes)?;
    }
    Ok(())
}

fn ods(file: &[u8], text: &mut String, most_bytes: usize) -> Result<()> {
    let mut book = Ods::new(Cursor::new(file)).map_err(|error| match error {
        OdsError::Password => Refusal::Locked,
        OdsError::InvalidMime(_) => Refusal::OtherFormat,
        OdsError::CellLimitExceeded { .. } => Refusal::Bytes,
        _ => Refusal::Damaged,
    })?;
    for name in book.sheet_names() {
        let mut sheet = Sheet::default();
        let at = |start: Option<(u32, u32)>, row: usize, column: usize| {
            let (top, left) = start.unwrap_or_default();
            (top + row as u32, left + column as u32)
        };
        let formulas = book.worksheet_formula(&name)?;
        let values = book.worksheet_range(&name)?;
        for (row, column, value) in values.used_cells() {
            sheet.put(at(values.start(), row, column), value, false);
        }
        for (row, column, _) in formulas.used_cells() {
            let place = at(formulas.start(), row, column);
            if values.get_value(place).is_none_or(|value| *value == calamine::Data::Empty) {
                sheet.put_formula(place);
            }
        }
        sheet.write(&name, text, most_bytes)?;
    }
    Ok(())
}
