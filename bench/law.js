// The exact law of Algorithm 2, found by running a JavaScript program along all of its paths.
import { pathToFileURL } from "node:url";
import { inRoot } from "../scripts/lib/shell.js";
import { time } from "./clock.js";
import { duration, head, median, row } from "./report.js";

const RUNS = 5;

export async function benchLaw() {
  const inTests = (/** @type {string} */ name) =>
    import(pathToFileURL(inRoot("tests/engine", name)).href);
  const [{ engine }, { cornerWalk }] = await Promise.all(
    ["support.js", "programs.js"].map(inTests),
  );
  head("lawOf, Algorithm 2", "paths", "time", "first call");
  for (const n of [10, 12]) {
    let paths = 0;
    const prove = () => ({ paths } = engine.lawOf(n, cornerWalk(n)));
    const times = Array.from({ length: RUNS }, () => time(prove));
    row(`n = ${n}`, paths.toLocaleString("en"), duration(median(times)), duration(times[0] ?? 0));
  }
}
