// The browser's storage, which schools often block: then nothing is kept, and nothing breaks.
import { attempt } from "../engine/local";

const PREFIX = "partition-explorer:";

export function stored(key: string): string | undefined {
  return attempt(() => localStorage.getItem(PREFIX + key)).value ?? undefined;
}

export function canStore(): boolean {
  return store("probe", "") && !attempt(() => localStorage.removeItem(`${PREFIX}probe`)).error;
}

/** Returns whether the value was kept. */
export function store(key: string, value: string): boolean {
  return !attempt(() => localStorage.setItem(PREFIX + key, value)).error;
}
