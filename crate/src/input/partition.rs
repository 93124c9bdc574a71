//! Partitions as sums, lists, powers, dictionaries and other systems' printed forms.

use std::str::FromStr;

use super::number::within;
use super::plain::{is_digits, is_name, plain, quoted};
use super::{InputError, picture};
use crate::limits::partition::{NUMBER, SIDE};
use crate::{Error, Partition, Result};

const BRACKETS: [(char, char); 4] = [('(', ')'), ('[', ']'), ('{', '}'), ('<', '>')];
const SEPARATORS: [char; 5] = ['+', ',', ';', ' ', '\n'];

/// Reads `5+3+3+1`, `[1, 3, 3, 5]`, `5 3² 1`, `12 = 5+3+3+1`, `{5: 1, 3: 2, 1: 1}`, a pasted
/// diagram, and the like. Text that could mean two things is refused.
impl FromStr for Partition {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let text = plain(text)?;
        if let Some(rows) = picture::rows(&text) {
            return Partition::new(rows);
        }
        let text = without_r_indices(&text).replace("**", "^");
        let (list, claimed) = split_equation(text.trim_end_matches([';', '.', ' ']))?;
        let partition = Partition::new(read_list(list)?)?;
        match claimed {
            Some(claimed) if claimed != u64::from(partition.size()) => {
                Err(InputError::WrongSum { sum: partition.size(), claimed }.into())
            }
            _ => Ok(partition),
        }
    }
}

/// R prints a vector as `[1] 5 3 3 1`, with such an index at the start of every line.
fn without_r_indices(text: &str) -> String {
    if !text.starts_with("[1] ") || text.contains('=') {
        return text.to_string();
    }
    let is_index = |word: &str| {
        word.strip_prefix('[').and_then(|word| word.strip_suffix(']')).is_some_and(is_digits)
    };
    text.split_whitespace().filter(|word| !is_index(word)).collect::<Vec<_>>().join(" ")
}

/// Separates the list of parts from a name (`λ = …`) and from a claimed sum on either side.
fn split_equation(text: &str) -> Result<(&str, Option<u64>)> {
    if !text.contains('=') {
        return Ok((text, None));
    }
    let sides: Vec<&str> = text.split('=').map(str::trim).filter(|side| !is_name(side)).collect();
    match sides[..] {
        [list] => Ok((list, None)),
        [sum, list] | [list, sum] if is_digits(sum) => Ok((list, Some(within(sum, NUMBER)?))),
        _ => Err(InputError::Misplaced { text: "=".into() }.into()),
    }
}

/// Takes off brackets around the whole, and any name before them.
fn unwrapped(mut text: &str) -> Result<&str> {
    while let Some(start) = text.find(BRACKETS.map(|(open, _)| open)) {
        let (name, bracketed) = text.split_at(start);
        if !name.is_empty() && !is_name(name.trim_end()) {
            break;
        }
        let (open, inside) = bracketed.split_at(1);
        let close = BRACKETS.iter().find(|pair| open.starts_with(pair.0)).map_or(')', |p| p.1);
        text = match inside.strip_suffix(close) {
            Some(inside) => inside.trim(),
            None if inside.contains(close) => return Err(misplaced(open)),
            None => return Err(InputError::UnclosedBracket { text: open.into() }.into()),
        };
    }
    Ok(text)
}

fn read_list(text: &str) -> Result<Vec<u32>> {
    let list = unwrapped(text)?;
    if list == "∅" {
        return Ok(Vec::new());
    }
    refuse_thousands(list, list.len() < text.len())?;
    let mut parts = Vec::new();
    for item in joined_operators(list).split(SEPARATORS).filter(|item| !item.is_empty()) {
        let (part, copies) = read_item(item)?;
        if part > 0 {
            SIDE.check(parts.len() as u64 + copies)?;
            parts.resize(parts.len() + copies as usize, part as u32);
        }
    }
    Ok(parts)
}

/// Takes out blanks around `^`, `:` and `*` and inside braces, so that each item is one word.
fn joined_operators(list: &str) -> String {
    let mut joined = String::with_capacity(list.len());
    for word in list.split(' ').filter(|word| !word.is_empty()) {
        if !joined.ends_with(['^', ':', '*', '{', '-']) && !word.starts_with(['^', ':', '*', '}']) {
            joined.push(' ');
        }
        joined.push_str(word);
    }
    // LaTeX needs no blank after an exponent: 3^{2}1.
    joined.replace('}', "} ")
}

/// One part, with its number of copies.
fn read_item(item: &str) -> Result<(u64, u64)> {
    if let Some((left, right)) = item.split_once(['*', 'x'])
        && is_digits(left)
        && is_digits(right)
    {
        let (left, right) = (quoted(left), quoted(right));
        return Err(InputError::AmbiguousProduct { left, right }.into());
    }
    let (part, copies) = item.split_once(['^', ':']).unwrap_or((item, "1"));
    let copies = BRACKETS
        .iter()
        .find_map(|&(open, close)| copies.strip_prefix(open)?.strip_suffix(close))
        .unwrap_or(copies);
    let read = |number: &str| {
        if number.is_empty() || number.contains(|symbol| "()[]{}<>^:*|".contains(symbol)) {
            return Err(misplaced(item));
        }
        within(number, SIDE)
    };
    Ok((read(part)?, read(copies)?))
}

/// Refuses a run such as `1,000`, `1 000` or `1.234`, which may be one number or several.
fn refuse_thousands(list: &str, bracketed: bool) -> Result<()> {
    let runs_of = |separator: char| {
        list.split(move |symbol: char| !symbol.is_ascii_digit() && symbol != separator)
            .map(move |run| (separator, run.trim_matches(separator)))
    };
    for (separator, run) in [',', ' ', '.'].into_iter().flat_map(runs_of) {
        let groups: Vec<&str> = run.split(separator).collect();
        let padded = groups[1..].iter().any(|group| group.len() == 3 && group.starts_with('0'));
        let in_threes = groups.len() > 1
            && (1..=3).contains(&groups[0].len())
            && groups[1..].iter().all(|group| group.len() == 3);
        // 300,200,100 reads as a list; 1,234 does not, nor does 300,200 among plus signs.
        let like_a_list =
            || run.len() == list.trim_end_matches(',').len() && (bracketed || groups[0].len() == 3);
        let doubtful = match separator {
            ',' => in_threes && !like_a_list(),
            '.' => in_threes && !groups[0].starts_with('0'),
            _ => false,
        };
        if doubtful || (padded && separator != '.') {
            return Err(InputError::AmbiguousThousands { text: quoted(run) }.into());
        }
    }
    Ok(())
}

fn misplaced(text: &str) -> Error {
    InputError::Misplaced { text: quoted(text) }.into()
}
