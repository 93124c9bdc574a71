// Holds a sentence of the page to numbers that a test has worked out:
//
//   const says = wordsAt("lessons/stamps/steps/postage");
//   says`Without the 50 there are ${ways(85)} ways`;
//
// Some English text under that path must hold these words, and its German must hold the same numbers.
// A number may stand in digits or as a word, an array as a list, and … skips words.
import assert from "node:assert/strict";
import { assertSameNumbers } from "./german.js";
import { formulasIn, NUMBER_WORDS } from "./numbers.js";
import { english } from "./texts.js";

const literally = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

function patternOf(value) {
  if (Array.isArray(value)) return value.map(patternOf).join("(?:, | and | or )");
  if (typeof value === "string") return literally(value);
  assert.ok(Number.isInteger(Number(value)), `Round ${value} as the page does.`);
  const spellings = [String(value), value.toLocaleString("en"), NUMBER_WORDS.en[value] ?? []];
  return `(?:${spellings.flat().join("|").replaceAll("-", "[-−]")})`;
}

/** No stretch may begin or end within a number or a word: "1" is not in "1,108". */
const WHOLE = String.raw`(?!(?<=\d)[.,]?\d|(?<=\d[.,])\d|(?<=[a-z])[a-z])`;

export function wordsAt(path) {
  const texts = [...english].filter(([each]) => `${each}/`.startsWith(`${path}/`));
  assert.ok(texts.length > 0, `The page has no words at ${path}.`);

  function find(holds, wanted) {
    const found = texts.filter(([, text]) => holds(text));
    const all = texts.map(([, text]) => text).join("\n");
    assert.ok(found.length > 0, `${path} should say\n${wanted}\nbut says\n${all}`);
    for (const [each] of found) assertSameNumbers(each);
    return found[0][1];
  }

  function says({ raw }, ...values) {
    const stretches = raw.map((text) => text.split("…").map(literally).join(`${WHOLE}.*${WHOLE}`));
    const pattern = String.raw({ raw: stretches }, ...values.map(patternOf));
    const sentence = new RegExp(WHOLE + pattern + WHOLE, "i");
    find((text) => sentence.test(text), String.raw({ raw }, ...values));
  }

  /** The same for the words further down, such as `at("replies", 14)`. */
  says.at = (...keys) => wordsAt([path, ...keys].join("/"));

  /** The whole TeX of the first formula that holds `piece`, for formula.js to work out. */
  says.formula = (piece) => {
    const within = (text) => formulasIn(text).find((tex) => tex.includes(piece));
    return within(find(within, `a formula with ${piece}`));
  };

  /** For a path that leads to one text. */
  says.text = texts[0][1];
  return says;
}
