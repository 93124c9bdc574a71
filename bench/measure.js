// Runs one piece of work in a process of its own.
import { inRoot, output, root, run } from "../scripts/lib/shell.js";

/** @typedef {import("./jobs.js").Work} Work */

/**
 * @param {string} command @param {string[]} args
 * @returns {{ times: number[], megabytes: number, answer?: string, refused?: boolean }}
 */
function measure(command, args) {
  const printed = output(command, args);
  if (!printed) throw new Error(`${command} failed on ${args.join(" ")}`);
  return JSON.parse(printed);
}

/** @param {Work} work @param {string} folder the one that holds dist/ */
export const inWasm = (work, folder = root) =>
  measure(process.execPath, ["bench/wasm.js", JSON.stringify(work), folder]);

export const buildNative = () =>
  run("cargo", ["build", "--locked", "--release", "--example=bench"]);

/** @param {Work} work */
export const natively = (work) =>
  measure(inRoot("target/release/examples/bench"), [JSON.stringify(work)]);
