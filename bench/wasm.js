// Times one piece of work in the shipped wasm, in a process of its own, and prints JSON.
import { pathToFileURL } from "node:url";
import { inRoot } from "../scripts/lib/shell.js";

/** @type {import("./jobs.js").Work} */
const { call, n, spec, draws = 1, repeats } = JSON.parse(process.argv[2] ?? "");
/** @type {import("../www/engine/types.js").Engine} */
const engine = await (await import(pathToFileURL(inRoot("dist/engine/index.js")).href)).load();

try {
  const times = Array.from({ length: repeats }, (_, repeat) => {
    const start = performance.now();
    if (call === "count" || !spec) engine.count(n);
    else engine[call](spec, { draws, seed: repeat + 1 });
    return performance.now() - start;
  });
  console.log(JSON.stringify({ times, megabytes: process.resourceUsage().maxRSS / 1024 }));
} catch (error) {
  if (!(error instanceof Error && "problem" in error)) throw error;
  console.log(JSON.stringify({ refused: true }));
}
