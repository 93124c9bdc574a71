import { attempt, engine } from "../../engine/local";
import { type Address, CARRIED_KEYS, linkTo, OUT_OF_STEP, type Query } from "../../link/address";
import { partitionInLink } from "../../link/params";
import type { Routes } from "../../link/routes";
import { KINDS } from "../../work/kinds";
import type { Lesson, Place } from "./lesson";
import { progressOf } from "./progress";

export function lessonLink(
  lesson?: Lesson,
  query: { step?: number; sheet?: Routes["lessons"]["sheet"] } = {},
): string {
  const step = query.step && query.step > 1 ? String(query.step) : undefined;
  return linkTo("lessons", { lesson: lesson?.id, step, sheet: query.sheet, ...OUT_OF_STEP });
}

/** The step as it is written, beside its view. `over` gives the view that shows the answer. */
export function writtenAddress({ lesson, step }: Place, over: boolean): Address {
  const [route, query] = (over && step.reveals) || step.view;
  const hide = over || step.unhidden ? undefined : "1";
  return { route, query: { ...query, from: `${lesson.id}.${step.id}`, bare: "1", hide } };
}

/** The step as this student left it. */
export function stepAddress(place: Place): Address {
  const { solved, answer, picture } = progressOf(place);
  const { route, query } = writtenAddress(place, solved);
  const { kind } = place.step.answer;
  const odds = kind === "odds" && answer[0];
  // A diagram that was typed comes back drawn, so that the next tap builds on it.
  const typed = route === "ferrers" && kind === "partition" && place.step.pick && answer[0];
  const parts = typed ? attempt(() => engine.parse(typed)).value : undefined;
  const left = { ...picture, ...(parts && { p: partitionInLink(parts) }) };
  const isReplaced = solved && place.step.reveals;
  return { route, query: { ...query, ...(!isReplaced && left), ...(odds && { odds }) } };
}

/** The keys of a view's link that say what its picture is of, without settings and work. */
export function pictureIn(query: Query): Query {
  const work = KINDS.flatMap(({ name, key }) => [name, key]);
  const others = [...CARRIED_KEYS, ...work, "bare", "shown", "frame"];
  return Object.fromEntries(Object.entries(query).filter(([key]) => !others.includes(key)));
}
