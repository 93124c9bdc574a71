//! One cell of a file, and what kind of thing it holds.

use super::vocabulary;
use crate::Error;
use crate::input::{InputError, parse_number};

/// Longer than any count, however it is spelled.
const LONGEST_NUMBER: usize = 48;

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Kind {
    /// Nothing, or a sign for nothing such as `NA`.
    Blank,
    Text,
    Whole(u64),
    Fraction,
    Negative,
    Huge,
}

#[derive(Debug, Clone)]
pub(crate) struct Cell {
    pub text: String,
    pub(super) kind: Kind,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Role {
    /// A title or a remark.
    Title,
    Header,
    Body,
}

#[derive(Debug, Clone)]
pub(crate) struct Row {
    /// Its first line in the file, from 1.
    pub line: u32,
    pub follows_gap: bool,
    pub(super) role: Role,
    pub cells: Vec<Cell>,
}

impl Cell {
    pub fn new(text: &str) -> Self {
        let text = text.trim();
        Self { text: text.into(), kind: kind_of(text) }
    }

    pub fn is_number(&self) -> bool {
        !matches!(self.kind, Kind::Blank | Kind::Text)
    }

    pub fn is_text(&self) -> bool {
        self.kind == Kind::Text
    }

    pub fn could_be_year(&self) -> bool {
        matches!(self.kind, Kind::Whole(1900..=2100)) && self.text.len() == 4
    }

    /// The 52 of `52 / 111` or `52 (47%)`, but nothing of a date.
    pub fn leading_count(&self) -> Option<u64> {
        let is_numeral =
            |sign: char| sign.is_ascii_digit() || ",.'".contains(sign) || sign.is_whitespace();
        let (number, rest) = self.text.split_at(self.text.find(|sign| !is_numeral(sign))?);
        let is_apart = number.ends_with(char::is_whitespace) || rest.starts_with(['(', '/']);
        if !self.is_text() || number.is_empty() || !is_apart || rest.matches('/').count() > 1 {
            return None;
        }
        if let Kind::Whole(count) = kind_of(number.trim()) { Some(count) } else { None }
    }

    /// The last point or comma of a whole number, and how many digits follow it.
    pub fn last_mark(&self) -> Option<(char, usize)> {
        let number = self.text.split(['[', '(', '/']).next()?;
        let place = number.rfind(['.', ',']).filter(|_| !number.contains(['e', 'E']))?;
        let digits = self.text[place + 1..].bytes().take_while(u8::is_ascii_digit).count();
        Some((self.text.as_bytes()[place].into(), digits))
    }

    /// Its text, short enough for a message.
    pub fn quoted(&self) -> String {
        match self.text.char_indices().nth(40) {
            Some((end, _)) => format!("{}…", &self.text[..end]),
            None => self.text.clone(),
        }
    }
}

impl Row {
    pub fn numbers(&self) -> impl Iterator<Item = &Cell> {
        self.cells.iter().filter(|cell| cell.is_number())
    }

    pub fn has_number(&self) -> bool {
        self.numbers().next().is_some()
    }

    /// The cells up to the last that is not empty.
    pub fn width(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.text.is_empty()).map_or(0, |last| last + 1)
    }

    pub fn text(&self, place: usize) -> &str {
        self.cells.get(place).map_or("", |cell| &cell.text)
    }

    pub fn label(&self) -> &str {
        self.cells.iter().find(|cell| cell.is_text()).map_or("", |cell| &cell.text)
    }
}

fn kind_of(text: &str) -> Kind {
    if let Ok(count) = text.parse::<u32>() {
        return Kind::Whole(count.into());
    }
    let is_rule = text.len() > 2 && text.chars().all(|sign| "-=:+─".contains(sign));
    if is_rule || vocabulary::is_missing(text) {
        return Kind::Blank;
    }
    let text = without_footnotes(text);
    // Spreadsheets keep a number as text with ="12" or '12, and money comes with its sign.
    let bare = text.trim_matches(|sign: char| "=\"'€$£".contains(sign) || sign.is_whitespace());
    let bare = bare.strip_suffix(",-").unwrap_or(bare);
    let in_brackets = bare.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    let signed = in_brackets.or_else(|| bare.strip_suffix('-')).map(|rest| (rest, Kind::Negative));
    match signed.or_else(|| bare.strip_suffix('%').map(|rest| (rest, Kind::Fraction))) {
        Some((rest, kind)) if number(rest) != Kind::Text => kind,
        _ => number(bare),
    }
}

/// `880,400[1]`, `12*` or `7†`.
fn without_footnotes(mut text: &str) -> &str {
    loop {
        text = text.trim_end_matches(['*', '†', '‡', ' ']);
        match text.strip_suffix(']').and_then(|rest| rest.rsplit_once('[')) {
            Some((before, _)) if !before.is_empty() => text = before,
            _ => return text,
        }
    }
}

fn number(text: &str) -> Kind {
    let is_foreign =
        |sign: char| (sign.is_alphabetic() && !"eE".contains(sign)) || "^*=".contains(sign);
    // Codes such as 7E1234 are not powers of ten.
    let is_code = text.split_once(['e', 'E']).is_some_and(|(_, power)| power.len() > 3);
    // In a file, 1,20,300 is three cells and no Indian numeral.
    let is_row = text.matches(',').count() > 1
        && text.split(',').nth(1).is_some_and(|group| group.len() == 2);
    if text.len() > LONGEST_NUMBER || text.contains(is_foreign) || is_code || is_row {
        return Kind::Text;
    }
    match parse_number(text.replacen("-$", "-", 1).trim_matches('$')) {
        Ok(count) => Kind::Whole(count),
        Err(Error::Input(InputError::NotWhole { .. })) => Kind::Fraction,
        Err(Error::Input(InputError::Negative { .. })) => Kind::Negative,
        Err(Error::Limit(_)) => Kind::Huge,
        Err(_) => Kind::Text,
    }
}
