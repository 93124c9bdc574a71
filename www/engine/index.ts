// The package's entry point.
import init, { Engine } from "../generated/bindings";
import packedWasm from "../generated/packed-wasm.txt?raw";
import { compileEngine } from "./compile";

let loading: Promise<Engine> | undefined;

export function load(): Promise<Engine> {
  loading ??= init({ module_or_path: compileEngine(packedWasm) }).then(() =>
    Object.freeze({ ...Engine }),
  );
  return loading;
}
