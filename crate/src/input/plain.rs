//! Folds typographic and LaTeX spellings into plain ASCII, so that the parsers see one form.
//! Whatever has no known meaning stays in the text, to be refused by name.

use super::InputError;
use super::brackets::inside;
use super::list::words;
use crate::{Error, Result, limits};

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
const QUOTES: [char; 5] = ['"', '`', '“', '”', '„'];

/// Line breaks become `\n`, white space but for tabs a blank, and `3²` becomes `3^2`.
pub(super) fn plain(text: &str) -> Result<String> {
    limits::partition::TEXT.check(text.chars().count())?;
    let text = plain_characters(text);
    let text = unquoted(text.trim());
    // Wikipedia wraps each formula like this.
    let styled = text.starts_with("{\\displaystyle") || text.starts_with("{\\textstyle");
    let text = inside(text).filter(|_| styled).unwrap_or(text);
    let text = without_math_mode(&plain_commands(text))?;
    // LaTeX ties words with ~, but in front it means "roughly".
    if text.starts_with('~') {
        return Err(misplaced("~"));
    }
    Ok(text.replace('~', " ").trim().to_string())
}

/// The first stage of [`plain`], which leaves the layout as it is.
pub(super) fn plain_characters(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    let mut raised = false;
    for character in text.replace("\r\n", "\n").chars() {
        let superscript = SUPERSCRIPTS.iter().position(|&digit| digit == character);
        match superscript {
            Some(digit) => {
                if !raised {
                    // 5×² is not Mathematica's 5*^2.
                    plain.push_str(if plain.ends_with('*') { " ^" } else { "^" });
                }
                plain.push(char::from(b'0' + digit as u8));
            }
            None => {
                // 3²2 is 3² and then 2, not 3²².
                if raised && character.is_numeric() {
                    plain.push(' ');
                }
                plain.extend(plain_character(character));
            }
        }
        raised = superscript.is_some();
    }
    plain
}

fn plain_character(character: char) -> Option<char> {
    Some(match character {
        '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' | '\u{feff}' => return None,
        '\n' | '\r' | '\u{b}' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}' => '\n',
        '！'..='～' => char::from_u32(character as u32 - '！' as u32 + '!' as u32)?,
        '−' | '–' | '—' => '-',
        '×' | '·' | '⋅' | '∗' => '*',
        '’' => '\'',
        '、' => ',',
        '⟨' => '(',
        '⟩' => ')',
        '∣' => '|',
        'Ø' | 'ø' | '⌀' => '∅',
        _ if character.is_whitespace() && character != '\t' => ' ',
        _ => character,
    })
}

/// Takes off quotation marks that come in pairs.
pub(super) fn unquoted(mut text: &str) -> &str {
    while let Some(inner) = text.strip_prefix(QUOTES).and_then(|rest| rest.strip_suffix(QUOTES)) {
        text = inner;
    }
    text
}

/// Replaces each LaTeX command that has a plain spelling.
fn plain_commands(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    let mut rest = text;
    while let Some((before, after)) = rest.split_once('\\') {
        let letters = after.bytes().take_while(u8::is_ascii_alphabetic).count();
        let length = after.chars().next().map_or(0, char::len_utf8).max(letters);
        let command = &after[..length];
        plain.push_str(before);
        match meaning(command) {
            Some(meaning) => plain.push_str(meaning),
            None => plain.extend(["\\", command]),
        }
        rest = &after[length..];
    }
    (plain + rest).replace("{,}", ",")
}

fn meaning(command: &str) -> Option<&'static str> {
    Some(match command {
        "left" | "right" | "displaystyle" | "textstyle" | "quad" | "," | ";" | " " => " ",
        "(" | ")" | "[" | "]" => "$",
        "langle" => "(",
        "rangle" => ")",
        "{" => "{",
        "}" => "}",
        "emptyset" | "varnothing" => "∅",
        "vdash" => "⊢",
        "mid" => "|",
        "setminus" => "/",
        "times" | "cdot" => "*",
        _ => return None,
    })
}

/// Takes out the `$` around formulas, but not Maple's between two numbers, as in `1$4`.
fn without_math_mode(text: &str) -> Result<String> {
    // Two formulas that touch are still two.
    let doubled = text.starts_with("$$") && text.matches("$$").count().is_multiple_of(2);
    let text = if doubled { text.replace("$$", "$") } else { text.replace("$$", "$ $") };
    let is_digit = |sign: char| sign.is_ascii_digit();
    let mut stretches = text.split('$');
    let mut plain = stretches.next().unwrap_or_default().to_string();
    let (mut opened_at, mut lists, mut before) = (None, 0, &text[..plain.len()]);
    for after in stretches {
        let repeats = match opened_at {
            Some(_) => before.ends_with(is_digit) && after.starts_with(is_digit),
            None => before.trim_end().ends_with(is_digit) && after.trim().starts_with(is_digit),
        };
        if !repeats {
            match opened_at.take() {
                Some(start) => lists += usize::from(has_several_numbers(&plain[start..])),
                None => opened_at = Some(plain.len()),
            }
        }
        plain.extend([if repeats { "$" } else { " " }, after]);
        before = after;
    }
    match (opened_at, lists) {
        (Some(_), _) => Err(misplaced("$")),
        (None, 2..) => Err(InputError::SeveralPartitions.into()),
        _ => Ok(plain),
    }
}

/// Exponents do not count.
fn has_several_numbers(formula: &str) -> bool {
    words(formula).filter(|word| word.contains(|sign: char| sign.is_ascii_digit())).count() > 1
}

/// A piece of input, short enough to quote in a message.
pub(super) fn quoted(text: &str) -> String {
    match text.char_indices().nth(24) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_string(),
    }
}

pub(super) fn misplaced(text: &str) -> Error {
    InputError::Misplaced { text: quoted(text) }.into()
}

pub(super) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether `text` could name a variable or function: `n`, `λ`, `np.array`, `\yng`, `%1`.
pub(super) fn is_name(text: &str) -> bool {
    text.starts_with(|first: char| first.is_alphabetic() || "\\%".contains(first))
        && text.chars().all(|letter| letter.is_alphanumeric() || "\\%_.:'".contains(letter))
}
