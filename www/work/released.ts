// Work as releases 0.1.0 and 0.2.0 stored it. Their records are only read, never changed.
import { type Item, stepId } from "./items";
import { isObject, recordIn } from "./storage";

function progressIn(text: string): Item[] | undefined {
  const steps = recordIn(text, 1)?.steps;
  if (!isObject(steps)) return undefined;
  return Object.entries(steps).map(([name, progress]) => {
    const { prediction, answer, solved } = isObject(progress) ? progress : ({} as never);
    return {
      id: stepId(name),
      kind: "step",
      prediction: typeof prediction === "string" ? prediction : "",
      answer: Array.isArray(answer) ? answer.map((each) => String(each ?? "")) : [],
      solved: solved === true,
    };
  });
}

function programIn(text: string): Item[] | undefined {
  const code = recordIn(text, 1)?.code;
  if (typeof code !== "string") return undefined;
  const times = { created: Date.now(), changed: Date.now() };
  return [{ id: "first", kind: "program", name: "", ...times, query: { code }, earlier: [] }];
}

/** By the key that each was stored under. A reader gives nothing for a text that it cannot read. */
export const RELEASED_READERS = { lessons: progressIn, program: programIn };
