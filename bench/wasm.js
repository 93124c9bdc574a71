// Times one piece of work in the wasm of a built dist/, in a process of its own, and prints JSON.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { time } from "./clock.js";

const programs = await import(new URL("../tests/engine/programs.js", import.meta.url).href);

/** On Linux, `maxRSS` would include what the parent process had when it started this one. */
function peakMegabytes() {
  const status = process.platform === "linux" ? readFileSync("/proc/self/status", "utf8") : "";
  return Number(status.match(/VmHWM:\s*(\d+)/)?.[1] ?? process.resourceUsage().maxRSS) / 1024;
}

/** @param {import("../www/generated/bindings.js").Engine} engine @param {import("./jobs.js").Work} work */
function measure(engine, { call, n, spec, rules, program = "", draws = 1, repeats }) {
  /** @param {number} seed */
  function work(seed) {
    if (spec) return engine[call === "tally" ? call : "sample"](spec, { draws, seed });
    if (call === "compositions") return engine.countCompositions(n, rules);
    if (call === "law") return engine.lawOf(n, programs[program](n)).paths;
    return call === "list" ? engine.list(n) : engine.count(n);
  }
  try {
    /** @type {number | undefined} */
    let megabytes;
    /** @type {unknown} */
    let last;
    const times = Array.from({ length: repeats }, (_, repeat) => {
      last = undefined;
      const spent = time(() => (last = work(repeat + 1)));
      megabytes ??= peakMegabytes();
      return spent;
    });
    const text = typeof last === "bigint" ? last.toString(16) : JSON.stringify(last);
    const answer = text.length > 64 ? createHash("sha256").update(text).digest("hex") : text;
    return { times, megabytes, answer };
  } catch (error) {
    if (error instanceof Error && "problem" in error) return { refused: true };
    throw error;
  }
}

const [work = "", folder = ""] = process.argv.slice(2);
const { load } = await import(pathToFileURL(join(folder, "dist/engine/index.js")).href);
console.log(JSON.stringify(measure(await load(), JSON.parse(work))));
