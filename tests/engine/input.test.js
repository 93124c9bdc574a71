import assert from "node:assert/strict";
import { test } from "node:test";
import { engine, pasted, typed } from "./support.js";

const isRefusal = (error) => error instanceof Error && typeof error.problem.code === "string";

test("parse reads what people type, and refuses what is wrong or ambiguous", () => {
  for (const { text, parts } of typed.partitions) {
    if (parts) assert.deepEqual(engine.parse(text), parts, text);
    else assert.throws(() => engine.parse(text), isRefusal, text);
  }
});

test("parseNumber does the same for numbers", () => {
  for (const { text, value } of typed.numbers) {
    if (value) assert.equal(engine.parseNumber(text), value, text);
    else assert.throws(() => engine.parseNumber(text), isRefusal, text);
  }
});

test("text pasted from other systems is read rightly, or refused", () => {
  for (const [text, parts] of pasted.partitions) {
    if (parts) assert.deepEqual(engine.parse(text), parts, text);
    else assert.throws(() => engine.parse(text), isRefusal, text);
  }
  for (const [text, value] of pasted.numbers) assert.equal(engine.parseNumber(text), value, text);
});
