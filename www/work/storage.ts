// The browser's storage. Schools often block it, and it may be full: then nothing here throws.
import { attempt } from "../engine/local";

const PREFIX = "partition-explorer:";

/** `sessionStorage` belongs to one tab, and lasts through a reload. */
type Area = "localStorage" | "sessionStorage";

export function stored(key: string, area: Area = "localStorage"): string | undefined {
  return attempt(() => window[area].getItem(PREFIX + key)).value ?? undefined;
}

/** Returns whether the text was kept. `undefined` takes the key out. */
export function store(key: string, text: string | undefined, area: Area = "localStorage"): boolean {
  const write = (): void =>
    text === undefined
      ? window[area].removeItem(PREFIX + key)
      : window[area].setItem(PREFIX + key, text);
  return !attempt(write).error;
}

/** Undefined where storage is blocked. */
export function storedKeys(): string[] | undefined {
  const keys = attempt(() => Object.keys(localStorage)).value;
  return keys?.filter((key) => key.startsWith(PREFIX)).map((key) => key.slice(PREFIX.length));
}

/** The object that `text` holds as JSON, if it is of this version. Its fields are not checked. */
export function recordIn(text: string | undefined, version: number): Fields | undefined {
  const record: unknown = attempt(() => JSON.parse(text ?? "")).value;
  return isObject(record) && record.version === version ? record : undefined;
}

export type Fields = Record<string, unknown>;

export const isObject = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);
