// Installs the npm packages when they are missing or older than the lock file.
import { statSync } from "node:fs";
import { inRoot, run } from "./shell.js";

/** @param {string} path */
const changed = (path) => statSync(inRoot(path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

export function installPackages() {
  if (changed("node_modules/.package-lock.json") > changed("package-lock.json") - 1000) return;
  console.error("Installing the npm packages.");
  run("npm", ["ci", "--ignore-scripts", "--include=dev", "--no-dry-run"]);
}
