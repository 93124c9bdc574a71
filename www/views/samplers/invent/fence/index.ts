// Runs a student's code behind a fence, and has the engine prove its law there. See docs/invent.md.
import { attempt, engine, engineBytes, limit } from "../../../../engine/local";
import { type Fault, openFrame } from "./frame";
import { refusalOf } from "./refusal";
import { LINES_BEFORE, syntaxFailure, workerScript } from "./script";
import type { Level, News, Result, Task } from "./types";

export type * from "./types";

/** Time for a slow device to compile the engine once more. */
const SECONDS_TO_START = 20;

interface Listeners {
  signal?: AbortSignal;
  onLevel?: (level: Level) => void;
}

/** Proves every size from 1 to n, and then draws. It rejects only when `signal` stops it. */
export async function runProgram(task: Task, { signal, onLevel }: Listeners = {}): Promise<Result> {
  const { code, ...sizes } = task;
  const { n, draws } = task;
  const levels: Level[] = [];
  const { error } = attempt(() => engine.checkProgram(n, code.length, draws));
  if (error) return { levels, failure: refusalOf(error) };
  const order = { ...sizes, wasm: await engineBytes(), linesBefore: LINES_BEFORE };
  signal?.throwIfAborted();

  return new Promise((resolve, reject) => {
    let started = false;
    let silentSeconds = 0;
    const tidy = (): void => {
      closeFrame();
      clearInterval(watch);
      signal?.removeEventListener("abort", stop);
    };
    const end = (ending: Omit<Result, "levels">): void => {
      tidy();
      resolve({ levels, ...ending });
    };
    const stop = (): void => {
      tidy();
      reject(signal?.reason);
    };
    const lost = (cause: "timeLimit" | "memory"): void =>
      end({
        failure: started ? { code: cause, n: Math.min(levels.length + 1, n) } : { code: "noFence" },
      });
    const onNews = ({ level, ...ending }: News): void => {
      [started, silentSeconds] = [true, 0];
      if (ending.drawn || ending.failure) end(ending);
      if (!level) return;
      levels.push(level);
      onLevel?.(level);
    };
    const onFault = ({ message = "", line = 0 }: Fault): void =>
      !started && message.includes("SyntaxError")
        ? end({ failure: syntaxFailure(code, message, line) })
        : lost("memory");

    const closeFrame = openFrame(workerScript(code), order, onNews, onFault);
    // Ticks are counted, and not time, so that a tab which was asleep loses no run.
    const watch = setInterval(() => {
      if (++silentSeconds > (started ? limit("INVENT_SECONDS") : SECONDS_TO_START))
        lost("timeLimit");
    }, 1000);
    signal?.addEventListener("abort", stop);
  });
}
