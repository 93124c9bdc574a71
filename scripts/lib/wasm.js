// Compiles the crate and writes www/generated/: bindings, their types, and the wasm as text.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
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
  const isQuick = profile === "quick";
  run("cargo", [...helper, wasm, output, ...(isQuick ? [] : ["--pack"])]);
  const bound = `${output}/bindings_bg.wasm`;
  return isQuick ? gzipSync(readFileSync(bound)) : readFileSync(`${bound}.gz`);
}

/**
 * Five signs from `(` to `|` for four bytes, with `~` for the backslash. The last group is padded
 * with zeros, and a first digit says with how many.
 * @param {Buffer} bytes
 */
export function base85(bytes) {
  const padding = -bytes.length & 3;
  const padded = Buffer.concat([bytes, Buffer.alloc(padding)]);
  let text = String(padding);
  for (let start = 0; start < padded.length; start += 4) {
    for (let power = 4; power >= 0; power--) {
      text += String.fromCharCode(40 + (Math.floor(padded.readUInt32BE(start) / 85 ** power) % 85));
    }
  }
  return text.replaceAll("\\", "~");
}

/** @param {"release" | "quick"} kind */
export function buildWasm(kind) {
  const generated = inRoot("www/generated");
  const profile = kind === "release" ? "shipped" : kind;
  const engine = compile("partition-explorer", profile, generated, ["--features=wasm"]);
  const types = `${generated}/bindings.d.ts`;
  writeFileSync(types, inTypeScript(readFileSync(types, "utf8")));
  writeFileSync(`${generated}/packed-wasm.txt`, engine.toString("base64"));

  const packed = `${generated}/packed-workbook.txt`;
  // It takes a while to pack and seldom changes.
  if (kind === "quick" && existsSync(packed)) return;
  const capped = ["--", `-Clink-arg=--max-memory=${WORKBOOK_MEMORY}`];
  writeFileSync(packed, base85(compile("workbook", "small", inRoot("target/workbook"), capped)));
}
