import { type Address, linkTo, OUT_OF_STEP } from "../../link/address";
import type { Routes } from "../../link/routes";
import type { Lesson, Place } from "./lesson";
import { progressOf } from "./progress";

export function lessonLink(
  lesson?: Lesson,
  query: { step?: number; sheet?: Routes["lessons"]["sheet"] } = {},
): string {
  const step = query.step && query.step > 1 ? String(query.step) : undefined;
  return linkTo("lessons", { lesson: lesson?.id, step, sheet: query.sheet, ...OUT_OF_STEP });
}

/** The step's view, with the step beside it. `solved` gives the view that shows the answer. */
export function stepAddress(place: Place, solved: boolean): Address {
  const { lesson, step } = place;
  const [route, query] = (solved && step.reveals) || step.view;
  const hide = solved || step.unhidden ? undefined : "1";
  // The student's odds come back with the step, unless its answer is being given away.
  const kept = progressOf(place);
  const [odds] = step.answer.kind === "odds" && kept.solved === solved ? kept.answer : [];
  const own = odds ? { odds } : {};
  return { route, query: { ...query, ...own, from: `${lesson.id}.${step.id}`, bare: "1", hide } };
}
