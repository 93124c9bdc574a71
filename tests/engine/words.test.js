// The page's words, read as files: what the type checker cannot see.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";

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
