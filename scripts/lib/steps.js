// The steps of `npm run check` and `npm test`. Each is a command with its arguments.
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { inRoot } from "./shell.js";

/** @typedef {[command: string, ...args: string[]]} Step */

/** @param {string[]} args @returns {Step} */
const node = (...args) => [process.execPath, ...args];

/** @param {string} task @param {string[]} args @returns {Step} */
const onCrate = (task, ...args) => [
  "cargo",
  task,
  "--locked",
  "--package=partition-explorer",
  ...args,
];

/** @param {string} features @returns {Step} */
const clippy = (features) => [
  "cargo",
  "clippy",
  "--locked",
  "--workspace",
  "--all-targets",
  features,
  "--",
  "-Dwarnings",
];

/** @param {string[]} folders */
function testsIn(...folders) {
  const files = folders.flatMap((folder) =>
    readdirSync(inRoot(folder))
      .filter((name) => name.endsWith(".test.js"))
      .map((name) => `${folder}/${name}`),
  );
  const concurrency = `--test-concurrency=${availableParallelism()}`;
  return node("--test", "--test-reporter=spec", concurrency, ...files);
}

/** Rust needs nothing of the build, so it is checked while the wasm compiles. */
export const RUST = {
  /** @type {Step[]} */
  quick: [
    ["cargo", "fmt", "--all", "--check"],
    clippy("--all-features"),
    ["cargo", "test", "--locked"],
  ],
  /** @type {Step[]} */
  rest: [
    clippy("--no-default-features"),
    // The library must compile without the module that serves the page.
    onCrate("rustc", "--lib", "--profile=check", "--", "--cfg=without_page", "-Aunused"),
    onCrate("rustdoc", "--lib", "--", "-Dwarnings"),
    onCrate("package", "--allow-dirty"),
  ],
};

export const JAVASCRIPT = {
  quick: [
    node("node_modules/@biomejs/biome/bin/biome", "ci", "--error-on-warnings"),
    node("scripts/build.js"),
    node("node_modules/typescript/bin/tsc"),
    node("scripts/limits.js", "--check"),
    testsIn("tests/engine", "tests/released"),
  ],
  rest: [testsIn("tests/package")],
};
