// A clock that stands still while other programs hold the processor.
import { existsSync, readFileSync } from "node:fs";

/** Linux counts there the nanoseconds that this thread has waited for a core. */
const SCHEDULER = "/proc/thread-self/schedstat";
const waited = () =>
  existsSync(SCHEDULER) ? Number(readFileSync(SCHEDULER, "utf8").split(" ")[1]) / 1e6 : 0;

/** Milliseconds that `work` takes. On a quiet machine it is wall time. @param {() => unknown} work */
export function time(work) {
  const start = performance.now() - waited();
  work();
  const waiting = waited();
  return performance.now() - waiting - start;
}
