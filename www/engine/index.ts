// The package's entry point.
import init, { Engine } from "../generated/bindings";
import { compileEngine } from "./compile";

let loading: Promise<Engine> | undefined;

export function load(): Promise<Engine> {
  loading ??= init({ module_or_path: compileEngine() }).then(() => Object.freeze({ ...Engine }));
  return loading;
}
