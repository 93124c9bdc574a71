// Compiles the crate and writes www/generated/: bindings, their types, and the wasm as text.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { gzipSync } from "node:zlib";
import { inTypeScript } from "./declarations.js";
import { inRoot, run } from "./shell.js";
import { TARGET, wasmToolchain } from "./toolchain.js";
import { lastWork } from "./unchanged.js";

/** All that a workbook may fill while it is unpacked, whatever it claims to hold. */
const WORKBOOK_MEMORY = 2 ** 28;

/**
 * Writes the bindings of a package's wasm to `output`, and returns the wasm gzipped.
 * @param {string} name @param {string} profile @param {string} output @param {string[]} options
 */
function compile(name, profile, output, options) {
  const { cargo, flags, env } = wasmToolchain();
  // A folder of its own, or two compilers would rebuild each other's work.
  const folder = inRoot("target/wasm");
  const task = ["rustc", "--locked", `--package=${name}`, "--lib", "--crate-type=cdylib"];
  // Panic messages quote source paths, which must not tell where the page was built.
  const CARGO_ENCODED_RUSTFLAGS = `--remap-path-prefix=${homedir()}=~`;
  run(cargo, [...task, `--profile=${profile}`, `--target=${TARGET}`, ...flags, ...options], {
    env: { ...process.env, ...env, CARGO_TARGET_DIR: folder, CARGO_ENCODED_RUSTFLAGS },
  });

  const wasm = `${folder}/${TARGET}/${profile}/${name.replace("-", "_")}.wasm`;
  const helper = ["run", "--locked", "--profile=tool", "--package=bindgen-helper", "--"];
  run("cargo", [...helper, wasm, output]);
  const bound = `${output}/bindings_bg.wasm`;
  if (profile === "quick") return gzipSync(readFileSync(bound));

  // Zopfli takes far longer than all the rest of a build in which the crate has not changed.
  const packed = `${bound}.gz`;
  const packing = lastWork(`pack-${name}`, {
    inputs: [bound, "scripts/bindgen"],
    outputs: [packed],
  });
  if (!packing.isCurrent) {
    run("cargo", [...helper, wasm, output, "--pack"]);
    packing.remember();
  }
  return readFileSync(packed);
}

/** @param {"release" | "quick"} kind */
export function buildWasm(kind) {
  const generated = inRoot("www/generated");
  const profile = kind === "release" ? "shipped" : kind;
  const engine = compile("partition-explorer", profile, generated, ["--features=wasm"]);
  const types = `${generated}/bindings.d.ts`;
  writeFileSync(types, inTypeScript(readFileSync(types, "utf8")));
  writeFileSync(`${generated}/packed-wasm.base64`, engine.toString("base64"));

  const packed = `${generated}/packed-workbook.base64`;
  // It takes a while to pack and seldom changes.
  if (kind === "quick" && existsSync(packed)) return;
  const capped = ["--", `-Clink-arg=--max-memory=${WORKBOOK_MEMORY}`];
  const reader = compile("workbook", "small", inRoot("target/workbook"), capped);
  writeFileSync(packed, reader.toString("base64"));
}
