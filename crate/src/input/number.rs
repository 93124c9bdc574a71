//! Whole numbers: `1,000,000`, `1.000.000`, `1 000 000`, `1e6`, `10^6`, `2.5×10³`, `1*^6`, `100L`.

use dashu_base::BitTest;
use dashu_int::UBig;

use super::error::quoted;
use super::plain::plain;
use super::word::{is_digits, is_name};
use super::{InputError, printout};
use crate::limits::Limit;
use crate::limits::partition::{INDEX_DIGITS, NUMBER};
use crate::{Error, Result};

/// Reads a whole number that JavaScript can hold exactly.
///
/// ```
/// # use partition_explorer::input::parse_number;
/// assert_eq!(parse_number("2.5e3"), Ok(2500));
/// assert!(parse_number("1,5").is_err());
/// ```
///
/// # Errors
///
/// If the text is not one whole number, 0 or more, or it is past a
/// [limit](crate::limits::partition).
pub fn parse_number(text: &str) -> Result<u64> {
    within(&printed(text)?, NUMBER)
}

/// Reads a whole number that may have thousands of digits, such as an index.
///
/// # Errors
///
/// As [`parse_number`], with the limit on the digits instead of the value.
pub fn parse_big_number(text: &str) -> Result<UBig> {
    whole(&printed(text)?, INDEX_DIGITS)
}

fn printed(text: &str) -> Result<String> {
    let not_a_number = || InputError::NotANumber { text: quoted(text.trim()) }.into();
    let value = plain(text).and_then(|plain| Ok(printout::value(&plain)?.into_owned()));
    // Those refusals speak of partitions.
    value.map_err(|error| if matches!(error, Error::Input(_)) { not_a_number() } else { error })
}

/// Reads plain text as a number that `limit` allows.
pub(super) fn within(text: &str, limit: Limit) -> Result<u64> {
    let number = match text.parse::<u64>() {
        Ok(number) => number,
        Err(_) => u64::try_from(whole(text, limit)?).map_err(|_| limit.exceeded())?,
    };
    limit.check(number)?;
    Ok(number)
}

/// `limit` is the one to name if the number is too long to work out at all.
fn whole(text: &str, limit: Limit) -> Result<UBig> {
    let text = match text.split_once(['=', '⊢']) {
        Some((name, value)) if is_name(name.trim()) => value.trim(),
        _ => text,
    };
    if text.is_empty() {
        return Err(InputError::Empty.into());
    }
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text).trim_start();
    let written =
        Written::read(unsigned).ok_or_else(|| InputError::NotANumber { text: quoted(text) })?;
    if text.starts_with('-') {
        return Err(InputError::Negative { text: quoted(text) }.into());
    }
    if written.most_digits() > INDEX_DIGITS.max as f64 {
        return Err(limit.exceeded());
    }
    written.value().ok_or_else(|| InputError::NotWhole { text: quoted(text) }.into())
}

/// The number `digits` / 10^`decimals` × `base`^`exponent`.
struct Written {
    digits: String,
    decimals: usize,
    base: u64,
    exponent: i64,
}

impl Written {
    fn read(text: &str) -> Option<Self> {
        // R marks an integer with L, and Mathematica writes 1e6 as 1*^6.
        let text = text.strip_suffix('L').unwrap_or(text).replace("**", "^").replace("*^", "e");
        let (mantissa, base, exponent) = if let Some((left, exponent)) = text.split_once('^') {
            let (mantissa, base) = left.split_once(['*', 'x']).unwrap_or(("1", left));
            (mantissa, base.trim().parse().ok()?, Some(exponent))
        } else if let Some((mantissa, exponent)) = text.split_once(['e', 'E']) {
            (mantissa, 10, Some(exponent))
        } else {
            (text.as_str(), 10, None)
        };
        let (digits, decimals) = read_decimal(mantissa.trim(), exponent.is_some())?;
        Some(Self { digits, decimals, base, exponent: exponent.map_or(Some(0), read_exponent)? })
    }

    fn most_digits(&self) -> f64 {
        let power = self.exponent.unsigned_abs() as f64 * libm::log10(self.base.max(2) as f64);
        self.digits.len() as f64 + power
    }

    /// The value, unless it has a fractional part.
    fn value(&self) -> Option<UBig> {
        let power = |exponent: i64| UBig::from(self.base).pow(exponent.max(0) as usize);
        let numerator = self.digits.parse::<UBig>().ok()? * power(self.exponent);
        let denominator = UBig::from(10u8).pow(self.decimals) * power(-self.exponent);
        (denominator.bit_len() > 0 && (&numerator % &denominator).is_zero())
            .then(|| numerator / denominator)
    }
}

fn read_exponent(text: &str) -> Option<i64> {
    let text = text.trim();
    let unwrapped = |open, close| text.strip_prefix(open)?.strip_suffix(close);
    let text = unwrapped('{', '}').or(unwrapped('(', ')')).unwrap_or(text).trim();
    let digits = text.strip_prefix(['+', '-']).unwrap_or(text);
    let size = is_digits(digits).then(|| digits.parse().unwrap_or(i64::MAX))?;
    Some(if text.starts_with('-') { -size } else { size })
}

/// The digits, and how many stand after the decimal mark. `1.000` and `1,000` are a thousand,
/// except before an exponent, where nobody groups digits.
fn read_decimal(text: &str, before_exponent: bool) -> Option<(String, usize)> {
    let as_whole = || Some((ungrouped(text)?, 0));
    let as_decimal = || {
        let (whole, fraction) = text.rsplit_once(['.', ','])?;
        let mark = text[whole.len()..].chars().next()?;
        let digits = if whole.is_empty() { String::new() } else { ungrouped(whole)? } + fraction;
        (is_digits(&digits) && !whole.contains(mark)).then_some((digits, fraction.len()))
    };
    if before_exponent { as_decimal().or_else(as_whole) } else { as_whole().or_else(as_decimal) }
}

/// Takes out one kind of separator, if it sets off groups of three, or lakhs as in `1,00,000`.
fn ungrouped(text: &str) -> Option<String> {
    let Some(separator) = text.chars().find(|letter| !letter.is_ascii_digit()) else {
        return is_digits(text).then(|| text.to_string());
    };
    let groups: Vec<&str> = text.split(separator).collect();
    let [first, middle @ .., last] = &groups[..] else { return None };
    let in_groups_of = |size| first.len() <= size && middle.iter().all(|group| group.len() == size);
    let grouped = ",. '_".contains(separator)
        && groups.iter().all(|group| is_digits(group))
        && !first.starts_with('0')
        && last.len() == 3
        && (in_groups_of(3) || (separator == ',' && in_groups_of(2)));
    grouped.then(|| groups.concat())
}
