//! The words, mostly English and German, that tell what a row or column is.

const TOTALS: &str = "total totals sum subtotal grand overall summe gesamt gesamtsumme gesamtzahl \
    gesamtergebnis zwischensumme insgesamt zusammen all alle σ ∑";
const HEADINGS: &str = "count counts number abundance individuals frequency seats votes amount \
    value species name party category label anzahl zahl häufigkeit individuen sitze stimmen menge \
    wert art partei kategorie";
const NUMBERINGS: &str = "id nr lfd # index rank rang platz year jahr date datum code plz zip";
const SITES: &str =
    "plot site station sample fläche standort probe parcelle parcela placette sitio";
const MISSING: [&str; 13] =
    ["", "-", "--", "–", "—", ".", "?", "na", "n/a", "#n/a", "#nv", "nan", "null"];

/// For each word of `text`, whether it is in `list`.
fn matches<'a>(text: &'a str, list: &'a str) -> impl Iterator<Item = bool> + 'a {
    let words = text.split(|sign: char| !sign.is_alphanumeric() && !"#∑".contains(sign));
    words.filter(|word| !word.is_empty()).map(|word| {
        let word = word.to_lowercase();
        list.contains(&word) && list.split(' ').any(|known| known == word)
    })
}

fn consists_of(text: &str, list: &str) -> bool {
    matches(text, list).reduce(|all, next| all && next).unwrap_or(false)
}

/// “Grand total”, but not “Total Eclipse”.
pub(super) fn is_total(text: &str) -> bool {
    consists_of(text, TOTALS)
}

/// Such a row says that more counts follow.
pub(super) fn is_subtotal(text: &str) -> bool {
    consists_of(text, "subtotal zwischensumme")
}

pub(super) fn mentions_total(text: &str) -> bool {
    matches(text, TOTALS).any(|found| found)
}

pub(super) fn is_heading(text: &str) -> bool {
    consists_of(text, HEADINGS)
}

pub(super) fn mentions_heading(text: &str) -> bool {
    matches(text, HEADINGS).any(|found| found)
}

/// Whether a column with this heading names its rows instead of counting something.
pub(super) fn is_numbering(text: &str) -> bool {
    consists_of(text, NUMBERINGS) || is_identifier(text)
}

pub(super) fn is_site(text: &str) -> bool {
    consists_of(text, SITES)
}

/// `id`, `record_id` or `recordID`.
pub(super) fn is_identifier(text: &str) -> bool {
    let is_joined = text.strip_suffix("ID").is_some_and(|rest| rest.ends_with(char::is_lowercase));
    is_joined || matches(text, "id").last() == Some(true)
}

pub(super) fn is_missing(text: &str) -> bool {
    MISSING.iter().any(|word| word.eq_ignore_ascii_case(text))
}
