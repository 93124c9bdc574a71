//! Folds typographic and LaTeX spellings into plain ASCII, so that the parsers see one form.
//! Whatever has no known meaning stays in the text, to be refused by name.

use super::latex;
use crate::{Result, limits};

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
const QUOTES: [char; 5] = ['"', '`', '“', '”', '„'];

/// Line breaks become `\n`, white space but for tabs a blank, and `3²` becomes `3^2`.
pub(super) fn plain(text: &str) -> Result<String> {
    limits::partition::TEXT.check(text.chars().count())?;
    latex::without_markup(unquoted(plain_characters(text).trim()))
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
