import { linkTo } from "../../link/address";
import type { Routes } from "../../link/routes";
import type { Lesson, Step } from "./lesson";

/** Leaves the way back behind: here we are back. */
export function lessonLink(
  lesson?: Lesson,
  query: { step?: number; sheet?: Routes["lessons"]["sheet"] } = {},
): string {
  const step = query.step && query.step > 1 ? String(query.step) : undefined;
  return linkTo("lessons", { lesson: lesson?.id, step, sheet: query.sheet, from: undefined });
}

/** The step's view in its state, with the way back. */
export function exploreLink(lesson: Lesson, step: Step): string {
  const [route, query] = step.view;
  return linkTo(route, { ...query, from: `${lesson.id}.${step.id}` });
}
