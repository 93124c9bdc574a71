import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { inRoot, root } from "../../scripts/lib/shell.js";

const FLAGS = "--ignoreConfig --noEmit --strict --module nodenext --target es2022 --lib es2022";

/** Checks a program that imports "partition-explorer" against the built package's types. */
export function typeCheck(path) {
  const command = [inRoot("node_modules/typescript/bin/tsc"), ...FLAGS.split(" "), path];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd: root });
  assert.equal(status, 0, `${stdout}${stderr}`);
}
