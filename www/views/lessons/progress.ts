// What a student has done in each step. It is part of her work.
import { signal } from "@preact/signals";
import { type StepItem, stepId } from "../../work/items";
import { changeWork, work } from "../../work/store";
import type { Place, Step } from "./lesson";

/** An answer is recorded as it is typed; this is the last one that was also checked. */
export const lastCheck = signal<{ step: Step; answer: string[] }>();

export function progressOf({ lesson, step }: Place, name = step.id): StepItem {
  const id = stepId(`${lesson.id}/${name}`);
  const item = work.value.get(id) as StepItem | undefined;
  return item ?? { id, kind: "step", prediction: "", answer: [], solved: false };
}

/** Work done before a step was rewritten still counts. */
export function isSolved(place: Place): boolean {
  return progressOf(place).solved || progressOf(place, place.step.formerly).solved;
}

export function record(place: Place, change: Partial<StepItem>): void {
  changeWork([{ ...progressOf(place), ...change }]);
}
