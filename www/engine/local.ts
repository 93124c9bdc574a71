// The engine on the main thread, for calls that take no noticeable time.
import newBindings from "../generated/bindings?factory";
import { compileWasm, unpackWasm } from "./compile";
import type { Calls, Limit } from "./types";

const { default: init, Engine, Internal } = newBindings();

export const engine: Calls = { ...Engine, ...Internal };

/** The build puts it in the page as data, which the browser need not read as JavaScript. */
const packedWasm = (): string => document.getElementById("packed-wasm")?.textContent ?? "";

let compiled: Promise<WebAssembly.Module> | undefined;

/** Compiled once, and handed to every worker. */
export function compiledEngine(): Promise<WebAssembly.Module> {
  compiled ??= compileWasm(packedWasm());
  return compiled;
}

/** For a frame of another origin, to which a compiled module cannot be posted. */
export const engineBytes = (): Promise<ArrayBuffer> => unpackWasm(packedWasm());

export async function startEngine(): Promise<void> {
  await init({ module_or_path: await compiledEngine() });
}

export type Attempt<T> = { value: T; error?: undefined } | { value?: undefined; error: Error };

/** Turns a refusal into a value that a view can show. */
export function attempt<T>(call: () => T): Attempt<T> {
  try {
    return { value: call() };
  } catch (error) {
    return { error: error as Error };
  }
}

let limits: Limit[] | undefined;

/** The largest value that a limit of the crate allows, by its name there. */
export function limit(id: string): number {
  limits ??= engine.limits();
  const found = limits.find((each) => each.id === id);
  if (!found) throw new Error(`There is no limit named ${id}.`);
  return found.max;
}
