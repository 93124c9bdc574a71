// The program that was last edited, kept in the browser. docs/invent.md describes the format.
import { attempt } from "../../../engine/local";
import { store, stored } from "../../../state";

const KEY = "program";
const VERSION = 1;

export function storedDraft(): string | undefined {
  const { version, code } = attempt(() => JSON.parse(stored(KEY) ?? "")).value ?? {};
  return version === VERSION && typeof code === "string" ? code : undefined;
}

/** What this version cannot read, it does not overwrite. */
export function keepDraft(code: string): void {
  if (stored(KEY) === undefined || storedDraft() !== undefined) {
    store(KEY, JSON.stringify({ version: VERSION, code }));
  }
}
