// The engine in wasm, beside our native build and the other systems.
import { JOBS } from "./jobs.js";
import { buildNative, inWasm, natively } from "./measure.js";
import { timePeer } from "./peers.js";
import { duration, head, median, rounded, row } from "./report.js";

const PEER_RUNS = 3;

export function benchEngine() {
  buildNative();
  const ours = new Map();
  head("job", "wasm", "first call", "peak memory", "native", "wasm ÷ native", "ten times the size");
  for (const job of JOBS) {
    const { times, megabytes } = inWasm(job.work);
    const native = median(natively(job.work).times);
    const large = inWasm(job.tenfold);
    ours.set(job, median(times) / (job.work.draws ?? 1));
    row(
      job.name,
      duration(median(times)),
      duration(times[0] ?? 0),
      `${rounded(megabytes)} MB`,
      duration(native),
      (median(times) / native).toFixed(1),
      large.refused
        ? "past the limit"
        : `${duration(median(large.times))}, ${rounded(large.megabytes)} MB`,
    );
  }

  head("job", "peer", "peer, each", "wasm, each", "peer ÷ wasm");
  for (const job of JOBS) {
    for (const rival of job.rivals) {
      const times = Array.from({ length: PEER_RUNS }, () => timePeer(rival, job.work.n));
      const theirs = median(times.filter((time) => time !== undefined));
      if (Number.isNaN(theirs)) row(job.name, rival.peer, "missing", duration(ours.get(job)), "");
      else
        row(
          job.name,
          rival.peer,
          duration(theirs),
          duration(ours.get(job)),
          rounded(theirs / ours.get(job)),
        );
    }
  }
}
