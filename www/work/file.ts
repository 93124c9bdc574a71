// All of a reader's work as one file.
import { attempt } from "../engine/local";
import { workWords } from "../words/common";
import { type Item, isItem, VERSION } from "./items";
import { isObject } from "./storage";

const FORMAT = "partition-explorer-work";
/** Browsers store about 5 MB for a page. */
const MOST_MEGABYTES = 20;
const MOST_ITEMS = 2000;

export const fileText = (items: Item[]): string =>
  `${JSON.stringify({ format: FORMAT, version: VERSION, items }, undefined, 1)}\n`;

/** An editor may have saved it again, as UTF-16. The decoder drops a byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  return first === 0xfe && second === 0xff ? "utf-16be" : "utf-8";
}

/** Throws an error that names the cause, unless the whole file can be read. */
export async function itemsInFile(file: Blob): Promise<Item[]> {
  const t = workWords.refusals;
  if (file.size > MOST_MEGABYTES * 1e6) throw new Error(t.tooLarge(MOST_MEGABYTES));
  const buffer = await file.arrayBuffer().catch(() => undefined);
  if (!buffer) throw new Error(t.unreadable);
  const bytes = new Uint8Array(buffer);
  const decoded = (fatal: boolean): string =>
    new TextDecoder(encodingOf(bytes), { fatal }).decode(bytes);
  const text = decoded(false);
  if (text.trim() === "") throw new Error(t.empty);

  const { value: record, error } = attempt<unknown>(() => JSON.parse(text));
  if (error) throw new Error(text.includes(`"${FORMAT}"`) ? t.broken : t.foreign);
  if (!isObject(record) || record.format !== FORMAT) throw new Error(t.foreign);
  const { version, items } = record;
  if (typeof version === "number" && version > VERSION) throw new Error(t.newer);
  if (version !== VERSION || !Array.isArray(items)) throw new Error(t.broken);
  if (attempt(() => decoded(true)).error) throw new Error(t.notUnicode);
  if (items.length > MOST_ITEMS) throw new Error(t.tooMany(items.length, MOST_ITEMS));
  const damaged = items.findIndex((item) => !isItem(item));
  if (damaged >= 0) throw new Error(t.brokenItem(damaged + 1, items.length));
  return items;
}
