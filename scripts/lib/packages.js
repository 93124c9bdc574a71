// Installs the npm packages when they are missing or older than the lock file.
import { statSync } from "node:fs";
import { inRoot, run } from "./shell.js";

/** @param {string} path */
const changed = (path) => statSync(inRoot(path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Vite fails obscurely on any other. @param {string} version */
export function checkNode(version) {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  if ((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22) return;
  throw new Error(
    `Building needs Node 20.19 or a later 20, or Node 22.12 or later. This is Node ${version}.`,
  );
}

export function installPackages() {
  checkNode(process.versions.node);
  if (changed("node_modules/.package-lock.json") > changed("package-lock.json") - 1000) return;
  console.error("Installing the npm packages.");
  run("npm", ["ci", "--ignore-scripts", "--include=dev", "--no-dry-run"]);
}
