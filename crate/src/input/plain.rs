//! Folds typographic and LaTeX spellings into plain ASCII, so that the parsers see one form.

use crate::{Result, limits};

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

const LATEX: [(&str, &str); 21] = [
    ("\\left", ""),
    ("\\right", ""),
    ("\\langle", "("),
    ("\\rangle", ")"),
    ("\\emptyset", "∅"),
    ("\\varnothing", "∅"),
    ("\\vdash", "="),
    ("\\times", "*"),
    ("\\cdot", "*"),
    ("\\quad", " "),
    ("\\,", " "),
    ("\\;", " "),
    ("\\ ", " "),
    ("\\(", ""),
    ("\\)", ""),
    ("\\[", ""),
    ("\\]", ""),
    ("\\{", "{"),
    ("\\}", "}"),
    ("{,}", ","),
    ("$", ""),
];

/// Line breaks become `\n`, other white space a blank, and `3²` becomes `3^2`.
pub(super) fn plain(text: &str) -> Result<String> {
    limits::partition::TEXT.check(text.chars().count())?;
    let mut plain = String::with_capacity(text.len());
    let mut raised = false;
    for character in text.chars() {
        let superscript = SUPERSCRIPTS.iter().position(|&digit| digit == character);
        match superscript {
            Some(digit) => {
                if !raised {
                    plain.push('^');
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
    for (latex, meaning) in LATEX {
        if plain.contains(latex) {
            plain = plain.replace(latex, meaning);
        }
    }
    Ok(plain.trim().trim_matches(['"', '`', '“', '”', '„']).trim().to_string())
}

fn plain_character(character: char) -> Option<char> {
    Some(match character {
        '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' | '\u{feff}' => return None,
        '\n' | '\r' | '\u{2028}' => '\n',
        '！'..='～' => char::from_u32(character as u32 - '！' as u32 + '!' as u32)?,
        '−' | '–' | '—' => '-',
        '×' | '·' | '⋅' | '∗' => '*',
        '’' => '\'',
        '、' => ',',
        '⟨' => '(',
        '⟩' => ')',
        '⊢' => '=',
        'Ø' | 'ø' | '⌀' => '∅',
        _ if character.is_whitespace() || character == '~' => ' ',
        _ => character,
    })
}

/// A piece of input, short enough to quote in a message.
pub(super) fn quoted(text: &str) -> String {
    match text.char_indices().nth(24) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_string(),
    }
}

pub(super) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether `text` could name a variable or function: `n`, `λ`, `np.array`, `\yng`, `%1`.
pub(super) fn is_name(text: &str) -> bool {
    text.starts_with(|first: char| first.is_alphabetic() || "\\%".contains(first))
        && text.chars().all(|letter| letter.is_alphanumeric() || "\\%_.:!'".contains(letter))
}
