// Every released call still gives its answer. An answer may gain fields, but lose or change none.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { engine } from "../engine/support.js";
import * as helpers from "./scope.js";

const scope = { ...engine, ...helpers };
const evaluate = (source) =>
  new Function(...Object.keys(scope), `return ${source}`)(...Object.values(scope));

/** `actual` without the fields that `frozen` lacks, and with its rounding errors. */
function asReleased(actual, frozen) {
  if (typeof actual === "number" && typeof frozen === "number" && !Number.isInteger(frozen)) {
    return Math.abs(actual / frozen - 1) < 1e-12 ? frozen : actual;
  }
  if (Array.isArray(actual)) return actual.map((item, index) => asReleased(item, frozen?.[index]));
  if (actual?.constructor !== Object || frozen?.constructor !== Object) return actual;
  return Object.fromEntries(
    Object.keys(frozen).map((key) => [key, asReleased(actual[key], frozen[key])]),
  );
}

function outcome(call) {
  try {
    return { "=>": evaluate(call) };
  } catch (error) {
    assert.ok(error instanceof Error && error.problem, `${call} threw ${error}`);
    return { "!!": error.problem };
  }
}

const linesOf = (release) =>
  readFileSync(new URL(`${release}/calls.txt`, import.meta.url), "utf8")
    .split(/\r?\n/)
    .filter((line) => line && !line.startsWith("#"));
const nameOf = (line) => line.match(/\w+/g).find((word) => !(word in helpers));

for (const release of ["0.1.0", "0.2.0"]) {
  const lines = linesOf(release);
  for (const name of new Set(lines.map(nameOf))) {
    test(`${name} answers as in ${release}`, () => {
      for (const line of lines.filter((each) => nameOf(each) === name)) {
        // A call may hold an arrow function, so the last sign is the one that counts.
        const [, call, sign, answer] = line.match(/^(.*) (=>|!!) (.*)$/);
        const frozen = { [sign]: evaluate(answer) };
        const actual = outcome(call);
        const shown = sign in actual ? asReleased(actual, frozen) : actual;
        assert.deepEqual({ call, ...shown }, { call, ...frozen });
      }
    });
  }
}
