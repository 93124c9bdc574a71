// Stands in for www/engine/local.ts, which finds its wasm in the page's HTML.
import { readFileSync } from "node:fs";
import init, { Engine, Internal } from "../../../www/generated/bindings.js";

const wasm = readFileSync(new URL("../../../www/generated/bindings_bg.wasm", import.meta.url));
await init({ module_or_path: wasm });

export const engine = { ...Engine, ...Internal };

export const limit = (id) => engine.limits().find((each) => each.id === id).max;

export function attempt(call) {
  try {
    return { value: call() };
  } catch (error) {
    return { error };
  }
}
