// Rewrites the table in docs/limits.md from the crate's limits. With --check it only compares.
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { inRoot, main } from "./lib/shell.js";

const MANUAL = inRoot("docs/limits.md");
const HEAD = "| limit on | at most |\n| --- | ---: |\n";

/** @returns {Promise<import("../www/generated/bindings.js").Limit[]>} */
async function limits() {
  const bindings = await import(pathToFileURL(inRoot("www/generated/bindings.js")).href);
  bindings.initSync({ module: readFileSync(inRoot("www/generated/bindings_bg.wasm")) });
  return bindings.Internal.limits();
}

/** `tsc` cannot see a limit's name, so its German words are looked for here. @param {string[]} ids */
function checkGerman(ids) {
  const words = readFileSync(inRoot("www/words/de/problems/limits.ts"), "utf8");
  const missing = ids.filter((id) => !words.includes(` ${id}:`));
  if (missing.length > 0)
    throw new Error(`These limits have no German words: ${missing.join(", ")}`);
}

await main(async () => {
  const all = await limits();
  checkGerman(all.map(({ id }) => id));
  const rows = all.map(({ what, max }) => `| ${what} | ${max.toLocaleString("en")} |\n`);
  const old = readFileSync(MANUAL, "utf8");
  const text = old.slice(0, old.indexOf(HEAD)) + HEAD + rows.join("");
  if (!process.argv.includes("--check")) writeFileSync(MANUAL, text);
  else if (text !== old)
    throw new Error("docs/limits.md is out of date. Run: node scripts/limits.js");
});
