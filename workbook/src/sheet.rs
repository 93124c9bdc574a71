//! The cells of one sheet, spelled so that the table reader cannot mistake them.

use calamine::Data;

use crate::{Refusal, Result};

#[derive(Default)]
pub struct Sheet(Vec<Vec<String>>);

impl Sheet {
    pub fn put(&mut self, place: (u32, u32), value: &Data, is_percent: bool) {
        let text = match value {
            Data::Float(share) if is_percent => format!("{}%", number(100.0 * share)),
            Data::Float(value) => number(*value),
            Data::DateTime(date) => match date.to_ymd_hms_milli() {
                (.., hour, minute, _, _) if date.is_duration() || date.as_f64() < 1.0 => {
                    format!("{hour:02}:{minute:02}")
                }
                (year, month, day, ..) => format!("{year}-{month:02}-{day:02}"),
            },
            other => on_one_line(&other.to_string()),
        };
        if !text.is_empty() {
            *self.cell(place) = text;
        }
    }

    pub fn put_formula(&mut self, place: (u32, u32)) {
        *self.cell(place) = "=…".into();
    }

    fn cell(&mut self, (row, column): (u32, u32)) -> &mut String {
        let (row, column) = (row as usize, column as usize);
        self.0.resize(self.0.len().max(row + 1), Vec::new());
        let cells = &mut self.0[row];
        cells.resize(cells.len().max(column + 1), String::new());
        &mut cells[column]
    }

    pub fn write(self, name: &str, text: &mut String, most_bytes: usize) -> Result<()> {
        text.extend(["\x0c", &on_one_line(name), "\n"]);
        for cells in self.0 {
            text.extend([&cells.join("\t"), "\n"]);
        }
        if text.len() > most_bytes { Err(Refusal::Bytes) } else { Ok(()) }
    }
}

/// To the 15 digits that a spreadsheet shows, and never with the three decimals of a thousand.
fn number(value: f64) -> String {
    let is_whole = value.fract() == 0.0;
    let shown = if is_whole { value } else { format!("{value:.14e}").parse().unwrap_or(value) };
    let text = shown.to_string();
    let has_three = text.split_once('.').is_some_and(|(_, decimals)| decimals.len() == 3);
    if has_three { text + "0" } else { text }
}

fn on_one_line(text: &str) -> String {
    text.replace(char::is_control, " ")
}
