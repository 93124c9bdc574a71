// Compiles the crate and writes www/generated/: bindings, their types, and the wasm as text.
import { readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { gzipSync } from "node:zlib";
import { inRoot, run } from "./shell.js";
import { TARGET, wasmToolchain } from "./toolchain.js";

/** The `calls!` macro declares calls with Rust's names for types. */
const TYPESCRIPT_NAMES = {
  Vec: "Array",
  PartitionList: "Array<Partition>",
  "u32|u64|i32|f64": "number",
  bool: "boolean",
  String: "string",
  "UBig|IBig|Whole(?= *[,;)>])": "bigint",
  "Bytes(?= *,)": "Uint8Array",
};

/** @param {string} declarations */
function inTypeScript(declarations) {
  // wasm-bindgen's own declaration of a namespace knows no argument types.
  let text = declarations.replace(/^export let (\w+): \{[^}]*\};/gm, "export const $1: $1;");
  for (const [rust, typescript] of Object.entries(TYPESCRIPT_NAMES)) {
    text = text.replace(new RegExp(`\\b(?:${rust})\\b`, "g"), typescript);
  }
  return `${withBigints(text.replaceAll(", )", ")"))}
type Option<T> = T | null;
/** An argument in which any number may be a bigint, and any bigint a number. */
export type WithBigints<T> = T extends number | bigint
  ? number | bigint
  : T extends string | boolean | null | undefined
    ? T
    : { [Key in keyof T]: WithBigints<T[Key]> };
`;
}

/**
 * Gives each public call a signature that takes bigints. The plain one stays, and stays last, for
 * programs that read numbers out of `Rules` or `Parameters<…>`.
 * @param {string} declarations
 */
function withBigints(declarations) {
  const call = /(?<=^export interface Engine \{\n)(.*?\*\/\s*\w+)\(([^)]*)\)(:[^;]*;\n)/gms;
  return declarations.replace(call, (plain, name, list, answer) => {
    const wide = list.replace(
      /: (?!string|Uint8Array|ReadOptions|Program)([^,]+)/g,
      ": WithBigints<$1>",
    );
    return wide === list ? plain : `${name}(${wide})${answer}${plain}`;
  });
}

/** @param {"release" | "quick"} kind */
export function buildWasm(kind) {
  const profile = kind === "release" ? "shipped" : kind;
  const { cargo, flags, env } = wasmToolchain();
  // A folder of its own, or two compilers would rebuild each other's work.
  const folder = inRoot("target/wasm");
  const compile = [
    "rustc",
    "--locked",
    "--package=partition-explorer",
    "--lib",
    "--crate-type=cdylib",
    "--features=wasm",
  ];
  // Panic messages quote source paths, which must not tell where the page was built.
  const CARGO_ENCODED_RUSTFLAGS = `--remap-path-prefix=${homedir()}=~`;
  run(cargo, [...compile, `--profile=${profile}`, `--target=${TARGET}`, ...flags], {
    env: { ...process.env, ...env, CARGO_TARGET_DIR: folder, CARGO_ENCODED_RUSTFLAGS },
  });

  const generated = inRoot("www/generated");
  const wasm = `${folder}/${TARGET}/${profile}/partition_explorer.wasm`;
  run("cargo", [
    "run",
    "--locked",
    "--profile=tool",
    "--package=bindgen-helper",
    "--",
    wasm,
    generated,
  ]);

  const types = `${generated}/bindings.d.ts`;
  writeFileSync(types, inTypeScript(readFileSync(types, "utf8")));
  const packed = gzipSync(readFileSync(`${generated}/bindings_bg.wasm`), { level: 9 });
  writeFileSync(`${generated}/packed-wasm.txt`, packed.toString("base64"));
}
