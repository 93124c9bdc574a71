// The page's words: what the type checker cannot see.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { agreeAsFarAsBothGo, assertSameNumbers, englishWordIn } from "./page/german.js";
import { language as chosen, collect, lessons, mark, placesOf } from "./page/index.js";
import { proseOf } from "./page/numbers.js";
import { english, german } from "./page/texts.js";

const folder = new URL("../../www/words/", import.meta.url);
const languages = readdirSync(folder).filter((name) => !name.includes("."));
const read = (language, file) =>
  readFileSync(new URL(`${language}/${file.replaceAll("\\", "/")}`, folder), "utf8");
const filesOf = (language) =>
  readdirSync(new URL(language, folder), { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .sort();

for (const language of languages) {
  test(`${language} has a file for every English one, typed against it`, () => {
    const files = filesOf(language).filter((name) => !name.startsWith("problems"));
    assert.deepEqual(files, filesOf("en"));
    if (language === "en") return;
    for (const file of files) assert.match(read(language, file), /satisfies typeof en;/, file);
  });

  test(`the terms in ${language} are those of the glossary`, () => {
    const entries = read(language, "glossary.ts").match(/(?<=^ {2})\w+(?=:)/gm);
    const used = filesOf(language).flatMap(
      (file) => read(language, file).match(/(?<=\[\[)\w+(?=\|)/g) ?? [],
    );
    assert.ok(used.length > 0);
    assert.deepEqual(
      used.filter((entry) => !entries.includes(entry)),
      [],
    );
  });
}

test("every English text has a German one with the same numbers and formulas", () => {
  const own = [...german.keys()].filter((path) => !path.startsWith("problems/"));
  assert.deepEqual(own.sort(), [...english.keys()].sort());
  for (const path of english.keys()) assertSameNumbers(path);
});

test("no German text is, or holds, English", () => {
  const isCopied = (path, text) =>
    text === english.get(path) &&
    /\b[a-z]{3,} [a-z]{2,}/i.test(proseOf(text).replace(/`.*?`/g, ""));
  assert.deepEqual(
    [...german].filter(([path, text]) => englishWordIn(text) || isCopied(path, text)),
    [],
  );
});

/** What the page answers to each step's likely mistake. */
function repliesIn(language) {
  chosen.value = language;
  return lessons.flatMap(placesOf).map((place) => {
    const { answer, likely } = place.step;
    const draft = { text: likely[0], taken: [] };
    return (
      answer.kind === "collection" ? collect(answer, [], draft).objection : mark(place, likely)
    ).text;
  });
}

test("in German, every step answers its likely mistake in German, and with the same numbers", () => {
  const originals = repliesIn("en");
  for (const [step, reply] of repliesIn("de").entries()) {
    assert.notEqual(reply, originals[step]);
    assert.equal(englishWordIn(reply), undefined, reply);
    assert.ok(agreeAsFarAsBothGo(originals[step], reply), `${originals[step]}\n${reply}`);
  }
});
