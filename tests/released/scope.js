// What the lines of a calls.txt may use beside the engine's calls.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";

export const bytes = (text) => new TextEncoder().encode(text);

/** The bytes of a file in tests/reference/tables. */
export const table = (name) =>
  readFileSync(new URL(`../reference/tables/${name}`, import.meta.url));

/** Stands for an answer that is too long to write out. */
export function digest(answer) {
  const text = JSON.stringify(answer, (_, item) => (typeof item === "bigint" ? `${item}` : item));
  return createHash("sha256").update(text).digest("hex").slice(0, 16);
}
