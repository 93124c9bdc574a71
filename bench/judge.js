// How long the verdict on a tally takes, by each of its methods.
import { pathToFileURL } from "node:url";
import { inRoot } from "../scripts/lib/shell.js";
import { time } from "./clock.js";
import { duration, head, median, row } from "./report.js";

const RUNS = 5;

/** Picks and outcomes. The time does not depend on how the picks fall. */
const TALLIES = /** @type {const} */ ([
  [40, 11],
  [15, 11],
  [77, 11],
  [64, 77],
  [400, 11],
  [100, 22],
  [1000, 1958],
]);

export async function benchJudge() {
  const { load } = await import(pathToFileURL(inRoot("dist/engine/index.js")).href);
  const engine = await load();
  head("picks", "outcomes", "method", "terms", "time", "first call");
  for (const [picks, outcomes] of TALLIES) {
    const counts = Array.from({ length: outcomes }, (_, place) =>
      Math.floor((picks + place) / outcomes),
    );
    const times = Array.from({ length: RUNS }, () => time(() => engine.judge(counts)));
    const { method, terms } = engine.judge(counts);
    const cells = [picks, outcomes, method, terms].map((cell) => cell.toLocaleString("en"));
    row(...cells, duration(median(times)), duration(times[0] ?? 0));
  }
}
