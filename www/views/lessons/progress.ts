// What a student has written, kept in the browser. docs/teaching.md describes the format.
import { signal } from "@preact/signals";
import { attempt } from "../../engine/local";
import { canStore, store, stored } from "../../state";
import type { Place, Step } from "./lesson";

const KEY = "lessons";
const VERSION = 1;

export interface StepProgress {
  prediction: string;
  /** One text for each blank, the partitions collected, or the number of the chosen option. */
  answer: string[];
  solved: boolean;
}

type Steps = Record<string, Partial<StepProgress> | null>;

/** Null if something is stored that this version cannot read, and so must not overwrite. */
function read(): Steps | null {
  const text = stored(KEY);
  if (text === undefined) return {};
  const { version, steps } = attempt(() => JSON.parse(text)).value ?? {};
  return version === VERSION && steps && typeof steps === "object" ? steps : null;
}

const steps = signal<Steps>(read() ?? {});

export const keeping = signal<"kept" | "notKept" | "unreadable">(
  read() === null ? "unreadable" : canStore() ? "kept" : "notKept",
);

/** An answer is recorded as it is typed; this is the last one that was also checked. */
export const lastCheck = signal<{ step: Step; answer: string[] }>();

addEventListener("storage", () => {
  // Another tab has written; take that in, so that the next write here does not undo it.
  if (keeping.value === "kept") steps.value = read() ?? steps.value;
});

function write(next: Steps): void {
  steps.value = next;
  keeping.value = store(KEY, JSON.stringify({ version: VERSION, steps: next }))
    ? "kept"
    : "notKept";
}

export function progressOf({ lesson, step }: Place, id = step.id): StepProgress {
  const { prediction, answer, solved } = steps.value[`${lesson.id}/${id}`] ?? {};
  return {
    prediction: typeof prediction === "string" ? prediction : "",
    answer: Array.isArray(answer) ? answer.map((text) => String(text ?? "")) : [],
    solved: solved === true,
  };
}

/** Work done before a step was rewritten still counts. */
export function isSolved(place: Place): boolean {
  return progressOf(place).solved || progressOf(place, place.step.formerly).solved;
}

export function record(place: Place, change: Partial<StepProgress>): void {
  const next = {
    ...steps.value,
    [`${place.lesson.id}/${place.step.id}`]: { ...progressOf(place), ...change },
  };
  if (read() !== null) write(next);
  else [steps.value, keeping.value] = [next, "unreadable"];
}

export function hasProgress(): boolean {
  return keeping.value === "unreadable" || Object.keys(steps.value).length > 0;
}

export function forgetProgress(): void {
  write({});
}
