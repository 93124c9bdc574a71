// Any error, worded in the reader's language.
import { WorkerDied } from "../engine/EngineWorker";
import type { Problem } from "../engine/types";
import { catalogue } from "./catalogue";
import { commonWords } from "./common";
import type { Wording } from "./wording";

/** English has none: it comes from the crate. */
const translation = catalogue<Partial<Wording<Problem>>>(
  import.meta.glob("/www/words/*/problems/index.ts", { eager: true }),
);

/** The engine's reason for a refusal, if `error` is one. */
export function problemOf(error: Error): Problem | undefined {
  return (error as Error & { problem?: Problem }).problem;
}

export function errorText(error: Error): string {
  if (error instanceof WorkerDied) return commonWords.worker.workerDied;
  const problem = problemOf(error);
  const worded = problem && (translation[problem.code] as (problem: Problem) => string);
  return worded?.(problem as Problem) ?? error.message;
}
