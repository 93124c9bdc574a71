// Work towards a count in the link, such as a number of walkers, that shows its partial results.
import { useRef } from "preact/hooks";
import type { Call } from "./pool";
import { type Job, keyOf, type Report, useWork } from "./useJob";

interface Count<T> {
  goal: number;
  setGoal: (goal: number) => void;
  /** How far a partial result has come. */
  reached: (value: T) => number;
}

/** Stop lowers the goal to what is shown, and that starts nothing. "Start again" restores it. */
export function useWorkTowards<T>(
  inputs: unknown,
  { goal, setGoal, reached }: Count<T>,
  work: (call: Call, report: Report<T>) => Promise<T>,
): Job<T> {
  const stopped = useRef<{ at: string; asked: number } | undefined>(undefined);
  /** Makes a return to the first goal a new run, though the job's inputs are then as they were. */
  const round = useRef(0);
  if (stopped.current && stopped.current.at !== keyOf([inputs, goal])) {
    stopped.current = undefined;
    round.current++;
  }
  const asked = stopped.current?.asked ?? goal;
  const job = useWork([inputs, asked, round.current], work);
  return {
    ...job,
    stop: () => {
      job.stop();
      if (job.value === undefined) return;
      stopped.current = { at: keyOf([inputs, reached(job.value)]), asked };
      setGoal(reached(job.value));
    },
    restart: () => {
      setGoal(asked);
      job.restart();
    },
  };
}
