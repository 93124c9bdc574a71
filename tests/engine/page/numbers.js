// The numbers and formulas of a text, in a form that is the same in both languages.

/** From 0 up. */
export const NUMBER_WORDS = {
  en: "zero one two three four five six seven eight nine ten eleven twelve thirteen".split(" "),
  de: "null eins zwei drei vier fünf sechs sieben acht neun zehn elf zwölf dreizehn".split(" "),
};

const FORMULA = /\$\$[^$]+\$\$|\$[^$]+\$/g;

export const proseOf = (text) => text.replace(FORMULA, " ");

/** As TeX, without the words in them and the punctuation that ends them. */
export const formulasIn = (text) =>
  (text.match(FORMULA) ?? []).map((tex) =>
    tex.replaceAll("{,}", ".").replace(/\\text\{.*?\}|[.,]?\$+$|^\$+/g, ""),
  );

/** A number's word, alone or in "Dreien", "Fünfer", "dreimal", "Zweierpotenz", "vervierfache". */
const spelling = (number) =>
  new RegExp(`^(ver)?${number}((?<!acht)en|er|mal|erpotenz(en)?|fache|tausend)?$`, "i");

const SPELLINGS = { en: NUMBER_WORDS.en.map(spelling), de: NUMBER_WORDS.de.map(spelling) };

function valueOfWord(word, language) {
  const value = SPELLINGS[language].findIndex((pattern) => pattern.test(word));
  // "One" and "two" are also "a", "each", "both" and "twice", which a translation picks freely.
  return value > 2 || word.startsWith("Zweie") ? [value] : [];
}

const THOUSANDS = { en: /,(?=\d{3}\b)/g, de: /\.(?=\d{3}\b)/g };

const valueOfNumeral = (numeral, language) =>
  Number(numeral.replace(THOUSANDS[language], "").replace(",", "."));

/** Those outside formulas, in digits or in words, in their order. */
export function numbersIn(text, language) {
  // What is typed into a link, such as 2:2,1, has the same commas in every language.
  const prose = proseOf(text).replace(/\w:\d\S*/g, (typed) => typed.replaceAll(",", " "));
  // "1s" are also written "ones", so they go uncounted like that word.
  const tokens = prose.replace(/\b1(s|er)\b/g, "").match(/\d+([.,]\d+)*|\p{L}+/gu) ?? [];
  return tokens.flatMap((token) =>
    /\d/.test(token) ? valueOfNumeral(token, language) : valueOfWord(token, language),
  );
}
