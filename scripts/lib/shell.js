// Running other programs from the project's root.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** @param {string[]} parts */
export const inRoot = (...parts) => join(root, ...parts);

/** @typedef {import("node:child_process").SpawnSyncOptions} Options */

/** @param {string} command @param {string[]} args @param {Options} options */
function spawn(command, args, options) {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = process.platform === "win32" && command === "npm";
  const words = shell ? args.map((arg) => `"${arg}"`) : args;
  return spawnSync(command, words, { cwd: root, shell, ...options });
}

/**
 * Runs a command with its output shown, and throws if it fails.
 * @param {string} command @param {string[]} args @param {Options} [options]
 */
export function run(command, args, options = {}) {
  // Standard output stays free for whoever called us: `npm pack` prints its result there.
  const { status, error } = spawn(command, args, { stdio: ["ignore", 2, 2], ...options });
  if (status !== 0) {
    throw new Error(
      `${[command, ...args].join(" ")} failed: ${error?.message ?? `exit ${status}`}`,
    );
  }
}

/**
 * What a command prints, or undefined if it is missing or fails.
 * @param {string} command @param {string[]} args @param {Options} [options]
 */
export function output(command, args, options = {}) {
  const { status, stdout } = spawn(command, args, { maxBuffer: 2 ** 26, ...options });
  return status === 0 ? stdout.toString().trim() : undefined;
}

/** The path of the first of these programs that is on the PATH. @param {string[]} names */
export function onPath(names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

let aptIsUpdated = false;

function updateApt() {
  if (!aptIsUpdated) run("apt-get", ["update"]);
  aptIsUpdated = true;
}

/** Whether apt can install a package without a password. Ubuntu lacks some. @param {string} name */
export function aptOffers(name) {
  if (process.getuid?.() !== 0 || !output("apt-get", ["--version"])) return false;
  updateApt();
  return Boolean(output("apt-cache", ["show", name]));
}

/**
 * Installs Debian packages, or says how to if that takes rights we lack.
 * @param {string} purpose @param {string[]} packages @param {string} otherwise
 */
export function aptInstall(purpose, packages, otherwise) {
  const install = ["install", "-y", "--no-install-recommends", ...packages];
  if (!output("apt-get", ["--version"])) throw new Error(`${purpose} is missing. ${otherwise}`);
  if (process.getuid?.() !== 0) {
    throw new Error(`${purpose} is missing. Run:\n  sudo apt-get ${install.join(" ")}`);
  }
  console.error(`${purpose} is missing: installing ${packages.join(", ")} with apt-get.`);
  updateApt();
  run("apt-get", install, { env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } });
}

/**
 * Runs a script's work, and reports a failure as a sentence instead of a stack trace.
 * @param {() => unknown} work
 */
export async function main(work) {
  try {
    await work();
  } catch (error) {
    console.error(`\n${error instanceof Error ? error.message : error}`);
    process.exit(1);
  }
}
