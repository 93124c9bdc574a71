import type { MapAttempt, StepFrame } from "./types";

export interface Outcome<T> {
  moved?: T;
  /** For a refusal, one frame with the trouble marked. Null if the cells are too many. */
  steps?: StepFrame[] | null;
  error?: Error;
}

/** A map's answer or refusal, with the refusal as the error that the engine would have thrown. */
export function outcomeOf<T extends { steps: StepFrame[] | null }>(
  tried: MapAttempt<T> | undefined,
): Outcome<T> {
  if (!tried) return {};
  if ("moved" in tried) return { moved: tried.moved, steps: tried.moved.steps };
  const { steps, message, problem } = tried;
  return { steps, error: Object.assign(new Error(message), { problem }) };
}
