// Runs lists of commands side by side, so that a step which uses one core leaves none idle.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { basename } from "node:path";
import { root } from "./shell.js";

/**
 * Holds the output back until the step has ended, so that two steps' lines do not mix.
 * @param {import("./steps.js").Step} step
 */
async function runStep([command, ...args]) {
  const name = [basename(command), ...args].join(" ");
  console.log(`> ${name}`);
  const began = performance.now();
  const child = spawn(command, args, { cwd: root, stdio: ["ignore", "pipe", "pipe"] });
  let printed = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => (printed += text));
  }
  const [status] = await once(child, "close");
  const seconds = Math.round((performance.now() - began) / 1000);
  console.log(`${printed}${status === 0 ? "Passed" : "FAILED"} in ${seconds} s: ${name}\n`);
  if (status !== 0) throw new Error(`${name} failed.`);
}

/**
 * Each list runs in order. After a failure no further step starts.
 * @param {import("./steps.js").Step[][]} lists
 */
export async function runSideBySide(...lists) {
  /** @type {unknown[]} */
  const failures = [];
  const runInOrder = async (/** @type {import("./steps.js").Step[]} */ steps) => {
    for (const step of steps) {
      if (failures.length === 0) await runStep(step).catch((error) => failures.push(error));
    }
  };
  await Promise.all(lists.map(runInOrder));
  if (failures.length > 0) throw failures[0];
}
