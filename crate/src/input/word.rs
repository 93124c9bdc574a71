//! What kind of thing a word is.

pub(super) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether `text` could name a variable or function: `n`, `λ`, `np.array`, `\yng`, `%1`.
pub(super) fn is_name(text: &str) -> bool {
    text.starts_with(|first: char| first.is_alphabetic() || "\\%".contains(first))
        && text.chars().all(|letter| letter.is_alphanumeric() || "\\%_.:'".contains(letter))
}
