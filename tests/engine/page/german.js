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

/** Texts that are told differently: in another order, or with these numbers in one language only. */
const RETOLD = {
  "compositions/count": { en: [1] },
  "compositions/entry": { en: [1, 2, 3] },
  "count/pages/growth/why/1": { de: [1] },
  "feasible/data/nonZeroEvenness": { de: [0] },
  "lessons/diagrams/steps/eight/hint": { de: [3] },
  "lessons/diagrams/steps/flip/text": { en: [5] },
  "lessons/invent/steps/read/because": { en: [1, 3] },
  "lessons/invent/steps/proof/labels/1": { de: [1] },
  "lessons/invent/steps/proof/replies/3": { en: [1, 1] },
  "lessons/invent/steps/fristedt/because": { en: [2, 3] },
  "lessons/invent/steps/fristedt/replies/1": { en: [4] },
  "lessons/random/steps/shape/text": {},
  "list/view/colours": { de: [1] },
};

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
  const [en, de] = [numbersIn(original, "en"), numbersIn(translation, "de")];
  const extra = RETOLD[path];
  if (!extra) assert.deepEqual(de, en, both);
  else assert.deepEqual([without(en, de), without(de, en)], [extra.en ?? [], extra.de ?? []], both);
}
