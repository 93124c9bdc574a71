// Any error, worded in the reader's language.
import { WorkerDied } from "../../engine/EngineWorker";
import type { Problem } from "../../engine/types";
import { catalogue, language } from "../catalogue";
import { whole } from "../format";
import * as bijection from "./bijection";
import * as composition from "./composition";
import * as count from "./count";
import * as feasible from "./feasible";
import * as input from "./input";
import * as rules from "./rules";
import * as sample from "./sample";
import * as series from "./series";
import * as table from "./table";
import type { LimitWording, Wording } from "./wording";

const germanLimits: LimitWording = {
  ...input.limits,
  ...count.limits,
  ...rules.limits,
  ...series.limits,
  ...bijection.limits,
  ...sample.limits,
  ...feasible.limits,
  ...composition.limits,
};

const german: Wording<Problem> = {
  ...input.problems,
  ...rules.problems,
  ...series.problems,
  ...bijection.problems,
  ...sample.problems,
  ...table.problems,
  pastLimit: ({ limit }) =>
    `Das ist zu groß: Die Grenze für ${germanLimits[limit.id]} liegt bei ${whole(limit.max)}.`,
};

const words = catalogue(
  { workerDied: "The calculation broke off unexpectedly. A fresh one is ready: try again." },
  { workerDied: "Die Rechnung ist unerwartet abgebrochen. Du kannst sie neu starten." },
);

/** The engine's reason for a refusal, if `error` is one. */
export function problemOf(error: Error): Problem | undefined {
  return (error as Error & { problem?: Problem }).problem;
}

export function errorText(error: Error): string {
  if (error instanceof WorkerDied) return words().workerDied;
  const problem = problemOf(error);
  if (!problem || language.value === "en") return error.message;
  return (german[problem.code] as (problem: Problem) => string)(problem);
}
