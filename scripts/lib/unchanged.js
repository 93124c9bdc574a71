// Skips work whose result is already there, as `make` does, but by contents instead of dates.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { inRoot, root } from "./shell.js";

const RECORDS = inRoot("target/unchanged");

/** @param {string} path a file or a folder @returns {string[]} */
function filesIn(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesIn(join(path, name)));
}

/** @param {string[]} paths */
function fingerprint(paths) {
  const hash = createHash("sha256");
  for (const file of paths.flatMap((path) => filesIn(resolve(root, path)))) {
    hash.update(`${file}\0`).update(readFileSync(file));
  }
  return hash.digest("hex");
}

/**
 * Whether the work of this name last made these outputs from these inputs. Call `remember` once
 * it has been done again.
 * @param {string} name @param {{ inputs: string[], outputs: string[] }} paths
 */
export function lastWork(name, { inputs, outputs }) {
  const record = join(RECORDS, name);
  // Taken now, so that a file which is edited during the work counts as changed next time.
  const ofInputs = fingerprint(inputs);
  const state = () => `${ofInputs} ${fingerprint(outputs)}`;
  return {
    isCurrent: existsSync(record) && readFileSync(record, "utf8") === state(),
    remember() {
      mkdirSync(RECORDS, { recursive: true });
      writeFileSync(record, state());
    },
  };
}
