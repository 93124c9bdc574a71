// Times one piece of work in the shipped wasm, in a process of its own, and prints JSON.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { inRoot } from "../scripts/lib/shell.js";

/** On Linux, `maxRSS` would include what the parent process had when it started this one. */
function peakMegabytes() {
  const status = process.platform === "linux" ? readFileSync("/proc/self/status", "utf8") : "";
  return Number(status.match(/VmHWM:\s*(\d+)/)?.[1] ?? process.resourceUsage().maxRSS) / 1024;
}

/** @param {import("../www/generated/bindings.js").Engine} engine @param {import("./jobs.js").Work} work */
function measure(engine, { call, n, spec, draws = 1, repeats }) {
  try {
    /** @type {number | undefined} */
    let megabytes;
    const times = Array.from({ length: repeats }, (_, repeat) => {
      const start = performance.now();
      if (call === "count" || !spec) engine.count(n);
      else engine[call](spec, { draws, seed: repeat + 1 });
      const time = performance.now() - start;
      megabytes ??= peakMegabytes();
      return time;
    });
    return { times, megabytes };
  } catch (error) {
    if (error instanceof Error && "problem" in error) return { refused: true };
    throw error;
  }
}

const { load } = await import(pathToFileURL(inRoot("dist/engine/index.js")).href);
console.log(JSON.stringify(measure(await load(), JSON.parse(process.argv[2] ?? ""))));
