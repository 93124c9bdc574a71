// The items that work consists of, and how they are checked. docs/work.md describes the format.
import { KINDS, type Kind, type Query } from "./kinds";
import { type Fields, isObject } from "./storage";

export const VERSION = 1;

/** A program, a tally or a walk's weights. */
export interface ViewItem {
  id: string;
  kind: Kind["name"];
  /** Empty until its owner gives it one. */
  name: string;
  /** In milliseconds since 1970. */
  created: number;
  changed: number;
  /** The work and its companions, as a link writes them. */
  query: Query;
  /** What the work was before each of its last changes. */
  earlier: string[];
  /** Set if it was begun in a lesson: the step, and the work that the step opened with. */
  begun?: { step: string; on: string };
}

export interface Written {
  prediction: string;
  /** One text for each blank, the partitions collected, or the number of the chosen option. */
  answer: string[];
}

/** What a student has done in one step of a lesson. */
export interface StepItem extends Written {
  id: string;
  kind: "step";
  solved: boolean;
  /** Set if it was solved while its answer was on show. */
  helped?: boolean;
  /** What is typed for a collection but not yet added, and what has been taken from that text. */
  draft?: { text: string; taken: string[] };
  /** The view as it was when the picture last gave the answer. */
  picture?: Query;
  /** What was written for this step on other devices, where that differs. */
  elsewhere?: Written[];
}

export type Item = ViewItem | StepItem;

export const stepId = (lessonAndStep: string): string => `step:${lessonAndStep}`;

const isText = (value: unknown): value is string => typeof value === "string";
const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
const isQuery = (value: unknown): value is Query =>
  isObject(value) && Object.values(value).every(isText);
const isTime = (value: unknown): boolean =>
  typeof value === "number" && !Number.isNaN(new Date(value).getTime());
const isWritten = (value: unknown): boolean =>
  isObject(value) && isText(value.prediction) && isTexts(value.answer);

function isStepItem(item: Fields): boolean {
  const { solved, helped = false, draft, picture = {}, elsewhere = [] } = item;
  return (
    isWritten(item) &&
    typeof solved === "boolean" &&
    typeof helped === "boolean" &&
    (draft === undefined || (isObject(draft) && isText(draft.text) && isTexts(draft.taken))) &&
    isQuery(picture) &&
    Array.isArray(elsewhere) &&
    elsewhere.every(isWritten)
  );
}

function isViewItem(item: Fields): boolean {
  const { name, created, changed, query, earlier, begun } = item;
  const kind = KINDS.find((each) => each.name === item.kind);
  return (
    kind !== undefined &&
    isText(name) &&
    [created, changed].every(isTime) &&
    isQuery(query) &&
    isText(query[kind.key]) &&
    isTexts(earlier) &&
    (begun === undefined || (isObject(begun) && isText(begun.step) && isText(begun.on)))
  );
}

export function isItem(value: unknown): value is Item {
  if (!isObject(value) || !isText(value.id) || value.id === "") return false;
  if (value.id.startsWith(stepId(""))) return value.kind === "step" && isStepItem(value);
  return isViewItem(value);
}
