// Work in a worker, as a hook. New inputs, Stop and leaving the view each end the old run.
import { useEffect, useRef, useState } from "preact/hooks";
import { type Call, withWorker } from "./pool";
import type { Answer, Arguments, CallName } from "./types";

export interface Job<T> {
  /** The answer for the present inputs, or what the work has shown of it so far. */
  value: T | undefined;
  /** `value`, or else the last one for earlier inputs: keeps a picture up while the next loads. */
  latest: T | undefined;
  error: Error | undefined;
  running: boolean;
  stopped: boolean;
  /** The share done, 0 to 1, if the work tells. */
  progress: number | undefined;
  stop: () => void;
  restart: () => void;
}

export interface Report<T> {
  /** Shows a partial result. */
  show: (value: T) => void;
  progress: (share: number) => void;
}

interface State<T> {
  key: string;
  value?: T;
  error?: Error;
  progress?: number;
  ending?: "done" | "stopped";
}

/** Inputs are compared by content, so a view may build them anew on every render. */
export function keyOf(inputs: unknown): string {
  return JSON.stringify(inputs, (_, value) => (typeof value === "bigint" ? `${value}n` : value));
}

/** Runs `task` whenever `inputs` change. With `null` inputs nothing runs. */
export function useTask<T>(
  inputs: unknown,
  task: (signal: AbortSignal, report: Report<T>) => Promise<T>,
): Job<T> {
  const [round, setRound] = useState(0);
  const key = inputs === null ? "" : keyOf([round, inputs]);
  const [state, setState] = useState<State<T>>({ key: "" });
  const control = useRef<AbortController | undefined>(undefined);
  const latest = useRef<T | undefined>(undefined);

  useEffect(() => {
    setState({ key });
    if (!key) return;
    control.current = new AbortController();
    const run = control.current;
    const update = (change: Partial<State<T>>): void => {
      if (!run.signal.aborted) setState((old) => ({ ...old, ...change }));
    };
    const report: Report<T> = {
      show: (value) => update({ value }),
      progress: (progress) => update({ progress }),
    };
    task(run.signal, report).then(
      (value) => update({ value, ending: "done" }),
      (error: Error) => update({ error, ending: "done" }),
    );
    return () => run.abort();
  }, [key]);

  const { value, error, progress, ending } = state.key === key ? state : ({} as State<T>);
  if (value !== undefined || ending || !key) latest.current = value;
  return {
    value,
    latest: latest.current,
    error,
    progress,
    running: key !== "" && !ending,
    stopped: ending === "stopped",
    stop: () => {
      control.current?.abort();
      setState((old) => ({ ending: "stopped", ...old }));
    },
    restart: () => setRound(round + 1),
  };
}

/** The same for several calls in one worker. */
export function useWork<T>(
  inputs: unknown,
  work: (call: Call, report: Report<T>) => Promise<T>,
): Job<T> {
  return useTask(inputs, (signal, report) =>
    withWorker(signal, (call) => work(call, report), report.progress),
  );
}

/** Runs one call in a worker whenever its arguments change. With `null` nothing runs. */
export function useJob<Name extends CallName>(
  name: Name,
  args: Arguments<Name> | null,
): Job<Answer<Name>> {
  return useWork(args && [name, args], (call) => call(name, ...(args as Arguments<Name>)));
}
