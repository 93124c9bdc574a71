import type { Refusal } from "./types";

/** What the engine threw, as data that can be posted. */
export function refusalOf(error: unknown): Refusal | undefined {
  const { problem, message } = error as Error & { problem?: Refusal };
  return problem && { ...problem, message };
}
