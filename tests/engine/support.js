import { readFileSync } from "node:fs";
import { load } from "../../dist/engine/index.js";

const read = (name) => JSON.parse(readFileSync(new URL(`../reference/${name}`, import.meta.url)));

export const engine = await load();
export const reference = read("values.json");
export const research = read("research.json");
export const pasted = read("pasted.json");
export const typed = read("typed.json");
