// What makes a German text a translation of the English one.
import assert from "node:assert/strict";
import { formulasIn, numbersIn, proseOf } from "./numbers.js";
import { english, german } from "./texts.js";

/** Common in English, and no German words. */
const ENGLISH =
  /\b(the|and|with|of|is|are|has|have|you|your|that|this|not|to|for|from|each|which)\b/i;

/** Without formulas, code and the names of glossary entries, which are the same in German. */
const spoken = (text) => proseOf(text).replace(/`.*?`|\[\[\w+\|/g, " ");

export const englishWordIn = (text) => spoken(text).match(ENGLISH)?.[0];

/** Here one language leaves out a number that the other has, or says it at another place. */
const RETOLD = [
  "compositions/count",
  "compositions/entry",
  "count/pages/growth/why/1",
  "feasible/data/nonZeroEvenness",
  "lessons/diagrams/steps/eight/hint",
  "lessons/diagrams/steps/flip/text",
  "lessons/invent/steps/read/because",
  "lessons/invent/steps/proof/labels/1",
  "lessons/invent/steps/proof/replies/3",
  "lessons/invent/steps/fristedt/because",
  "lessons/invent/steps/fristedt/replies/1",
  "lessons/random/steps/judge/because",
  "lessons/random/steps/shape/text",
  "list/view/colours",
];

/** What is left of `many` once each of `few` has been taken out. */
function without(many, few) {
  const left = [...many];
  for (const each of few) if (left.includes(each)) left.splice(left.indexOf(each), 1);
  return left;
}

/** Whether all the numbers of one text are in the other. */
export function agreeAsFarAsBothGo(original, translation) {
  const [en, de] = [numbersIn(original, "en"), numbersIn(translation, "de")];
  return without(de, en).length === 0 || without(en, de).length === 0;
}

/** A letter alone may be named more often in one language. */
const longFormulasIn = (text) =>
  formulasIn(text)
    .filter((tex) => tex.length > 1)
    .sort();

export function assertSameNumbers(path) {
  const [original, translation] = [english.get(path), german.get(path)];
  const both = `${path} differs:\n${original}\n${translation}`;
  assert.deepEqual(longFormulasIn(translation), longFormulasIn(original), both);
  if (RETOLD.includes(path)) assert.ok(agreeAsFarAsBothGo(original, translation), both);
  else assert.deepEqual(numbersIn(translation, "de"), numbersIn(original, "en"), both);
}
