// Finishes the TypeScript declarations that wasm-bindgen writes.

/** The `calls!` macro declares calls with Rust's names for types. */
const TYPESCRIPT_NAMES = {
  Vec: "Array",
  PartLists: "Array<Array<number>>",
  "u32|u64|i32|f64": "number",
  bool: "boolean",
  String: "string",
  "UBig|IBig|Whole(?= *[,;)>])": "bigint",
  "Bytes(?= *,)": "Uint8Array",
};

/** @param {string} declarations */
export function inTypeScript(declarations) {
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
