// Lends out workers. An idle one is kept for the next job; a stopped or dead one is replaced.
import { EngineWorker } from "./EngineWorker";

const MOST_IDLE = 2;
/** Wasm memory never shrinks, so a worker that has grown past this is not kept. */
const MOST_IDLE_BYTES = 64 * 2 ** 20;
/** A quick call may finish after all; that is cheaper than a new worker for every slider tick. */
const GRACE_MILLISECONDS = 50;

const idle: EngineWorker[] = [];

function borrow(): EngineWorker {
  const worker = idle.pop();
  if (!worker) return new EngineWorker();
  return worker.ended ? borrow() : worker;
}

function giveBack(worker: EngineWorker): void {
  // An idle worker must not keep its last job's view in memory.
  worker.onProgress = undefined;
  const worthKeeping = !worker.busy && !worker.ended && worker.memoryBytes <= MOST_IDLE_BYTES;
  if (worthKeeping && idle.length < MOST_IDLE) idle.push(worker);
  else worker.end();
}

/** Calls the engine in a worker. Once the work is stopped, it throws instead of answering. */
export type Call = EngineWorker["call"];

/** Runs `work` with a worker to itself, until it returns or `signal` stops it. */
export async function withWorker<T>(
  signal: AbortSignal,
  work: (call: Call) => Promise<T>,
  onProgress?: (share: number) => void,
): Promise<T> {
  signal.throwIfAborted();
  const worker = borrow();
  worker.onProgress = (share) => signal.aborted || onProgress?.(share);
  let grace: number | undefined;
  const stop = (): void => {
    grace = window.setTimeout(() => worker.end(), GRACE_MILLISECONDS);
  };
  signal.addEventListener("abort", stop);
  try {
    return await work(async (name, ...args) => {
      signal.throwIfAborted();
      return worker.call(name, ...args).finally(() => signal.throwIfAborted());
    });
  } finally {
    signal.removeEventListener("abort", stop);
    clearTimeout(grace);
    giveBack(worker);
  }
}
