// Rewrites the table in docs/limits.md from the code's limits. With --check it only compares.
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { LIMITS } from "../bin/room/protocol.js";
import { inRoot, main } from "./lib/shell.js";

const MANUAL = inRoot("docs/limits.md");
const HEAD = "| limit on | at most |\n| --- | ---: |\n";

/** @type {Record<keyof typeof LIMITS, string>} */
const IN_A_ROOM = {
  devices: "the devices in a room",
  connections: "the connections to a room's server",
  requestsPerSecond: "a device's requests a second, in the long run",
  requestsAtOnce: "a device's requests at once",
  entryBytes: "the bytes of a device's entry",
  steeringBytes: "the bytes of a teacher's request",
  linkCharacters: "the characters of a link that everyone is brought to",
  textCharacters: "the characters of a prediction or answer that is sent",
  n: "n in a round",
  share: "the draws that a round may ask of a device",
  inventedDraws: "the draws of an invented sampler in a round",
};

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
  const ofRoom = Object.entries(LIMITS).map(([id, max]) => ({
    what: IN_A_ROOM[/** @type {keyof typeof LIMITS} */ (id)],
    max,
  }));
  const rows = [...all, ...ofRoom].map(
    ({ what, max }) => `| ${what} | ${max.toLocaleString("en")} |\n`,
  );
  const old = readFileSync(MANUAL, "utf8");
  const text = old.slice(0, old.indexOf(HEAD)) + HEAD + rows.join("");
  if (!process.argv.includes("--check")) writeFileSync(MANUAL, text);
  else if (text !== old)
    throw new Error("docs/limits.md is out of date. Run: node scripts/limits.js");
});
