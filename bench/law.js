// The exact law of a JavaScript program, found by running it along its paths.
import { inWasm } from "./measure.js";
import { duration, head, median, rounded, row } from "./report.js";

/** The last is too large to finish, and fills the search to its limit. */
const SEARCHES = [
  { name: "Algorithm 2", program: "cornerWalk", n: 10, repeats: 5 },
  { name: "Algorithm 2", program: "cornerWalk", n: 12, repeats: 5 },
  { name: "Algorithm 1", program: "slice", n: 60, repeats: 3 },
];

export function benchLaw() {
  head("lawOf", "paths", "time", "first call", "peak memory");
  for (const { name, ...search } of SEARCHES) {
    const { times, megabytes, answer: paths } = inWasm({ call: "law", ...search });
    row(
      `${name}, n = ${search.n}`,
      Number(paths).toLocaleString("en"),
      duration(median(times)),
      duration(times[0] ?? 0),
      `${rounded(megabytes)} MB`,
    );
  }
}
