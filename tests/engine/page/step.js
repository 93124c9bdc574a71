// A test of one step of a lesson: of what it says, and of the answer that it takes as right.
import assert from "node:assert/strict";
import { test } from "node:test";
import { engine } from "./engine.js";
import { lessons } from "./index.js";
import { wordsAt } from "./says.js";

function rightAnswers(answer) {
  if (answer.kind === "numbers") return answer.values().map(Number);
  if (answer.kind === "partition") return answer.anyOf();
  if (answer.kind === "collection") return engine.list(answer.n, answer.rules);
  if (answer.kind === "odds") return [answer.n];
  return answer.correct().flatMap((isRight, place) => (isRight ? [place + 1] : []));
}

/**
 * `check` gets the step's `says`, and `accepts`. That takes a number for each blank, all the right
 * partitions, the right option's number from 1, or the level that the odds must make fair.
 */
export const stepsOf = (lesson) => (id, check) =>
  test(`lesson ${lesson}, step ${id}`, () => {
    const { answer } = lessons
      .find((each) => each.id === lesson)
      .steps.find((each) => each.id === id);
    const inOrder = (all) => (Array.isArray(all[0]) ? all.map(String).sort() : all);
    const accepts = (...right) => assert.deepEqual(inOrder(rightAnswers(answer)), inOrder(right));
    check(wordsAt(`lessons/${lesson}/steps/${id}`), accepts);
  });
