// Runs a program once the student has asked for it, and again whenever n or the seed changes.
import { signal } from "@preact/signals";
import { useState } from "preact/hooks";
import { type Job, useTask } from "../../../engine/useJob";
import { type Level, type Result, runProgram, type Task } from "./fence";

const DRAWS = { draws: 10_000, drawsIfProved: 1000 };

export interface Run {
  task: Task;
  result: Result;
}

/** The latest run that came to an end. */
export const lastRun = signal<Run>();

interface Program {
  job: Job<Run>;
  run: () => void;
  /** Whether the text has changed since it ran. */
  changed: boolean;
  /** What the text before this one gave. */
  before?: Result;
}

/** A run belongs to its `origin`: another starter begins with an empty table. */
export function useProgram(origin: string, code: string, n: number, seed: number): Program {
  const [asked, setAsked] = useState<{ origin: string; code: string; before?: Result }>();
  const task = asked?.origin === origin ? { code: asked.code, n, seed, ...DRAWS } : null;
  const job = useTask<Run>(task, async (signal, report) => {
    const levels: Level[] = [];
    const onLevel = (level: Level): void => {
      levels.push(level);
      report.show({ task: task as Task, result: { levels: [...levels] } });
    };
    const result = await runProgram(task as Task, { signal, onLevel });
    lastRun.value = { task: task as Task, result };
    return lastRun.value;
  });
  const changed = task !== null && task.code !== code;
  const ask = (): void => setAsked({ origin, code, before: job.value?.result });
  return { job, changed, before: asked?.before, run: task && !changed ? job.restart : ask };
}
