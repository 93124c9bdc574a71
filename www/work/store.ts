// The one store of a reader's work. Each item has a key of its own in the browser's storage, so
// tabs that work on different things never write to the same place.
import { batch, signal } from "@preact/signals";
import { type Item, isItem, VERSION, type ViewItem } from "./items";
import type { Kind } from "./kinds";
import { changesToMerge } from "./merge";
import { RELEASED_READERS } from "./released";
import { recordIn, store, stored, storedKeys } from "./storage";

const PREFIX = "work:";
/** Holds the texts of the earlier releases' records, as they were when they were taken in. */
const TAKEN_IN = "work-taken-in";

export const work = signal<ReadonlyMap<string, Item>>(new Map());

/** Set while some work is only in memory. It is `occupied` if an unreadable record has its key. */
export const trouble = signal<"blocked" | "full" | "occupied">();
/** Whether the storage holds work that this version cannot read. That is never overwritten. */
export const hasUnreadable = signal(false);

/** Each item's text as this tab last saw it in the storage. */
const seen = new Map<string, string | undefined>();
/** The items that have been changed or removed here, but not yet in the storage. */
const unwritten = new Set<string>();

function itemIn(text: string | undefined, id: string): Item | undefined {
  const item = recordIn(text, VERSION)?.item;
  return isItem(item) && item.id === id ? item : undefined;
}

function setItems(items: Item[], removed: string[] = []): void {
  const next = new Map(work.peek());
  for (const item of items) next.set(item.id, item);
  for (const id of removed) next.delete(id);
  if (items.length + removed.length > 0) work.value = next;
}

/** Takes in what other tabs have written. If we have changed the same item, both are kept. */
function readStorage(ids: Iterable<string>): void {
  const [fresh, clashing, gone]: [Item[], Item[], string[]] = [[], [], []];
  for (const id of ids) {
    const text = stored(PREFIX + id);
    if (text === seen.get(id)) continue;
    const item = itemIn(text, id);
    if (text !== undefined && !item) {
      hasUnreadable.value = true;
      continue;
    }
    seen.set(id, text);
    if (item) (unwritten.has(id) ? clashing : fresh).push(item);
    else if (!unwritten.has(id)) gone.push(id);
  }
  setItems(fresh, gone);
  const rescued = changesToMerge(work.peek(), clashing);
  for (const { id } of rescued) unwritten.add(id);
  setItems(rescued);
}

function writeStorage(): void {
  readStorage([...unwritten]);
  let failure: typeof trouble.value;
  // Removals go first, as they may make space.
  const ids = [...unwritten].sort((one, other) => +work.peek().has(one) - +work.peek().has(other));
  for (const id of ids) {
    const item = work.peek().get(id);
    const text = item && JSON.stringify({ version: VERSION, item });
    if (stored(PREFIX + id) !== seen.get(id)) failure = "occupied";
    else if (store(PREFIX + id, text) || !item) {
      seen.set(id, text);
      unwritten.delete(id);
    } else failure = storedKeys() ? "full" : "blocked";
  }
  trouble.value = failure;
}

/** Adds or replaces `items`, and takes out those named in `removed`. */
export function changeWork(items: Item[], removed: string[] = []): void {
  batch(() => {
    for (const id of [...items.map((item) => item.id), ...removed]) unwritten.add(id);
    setItems(items, removed);
    writeStorage();
  });
}

/** Returns how many items were added or have gained something. */
export function mergeWork(incoming: Item[]): number {
  const changes = changesToMerge(work.peek(), incoming);
  changeWork(changes);
  return changes.length;
}

/** The items of one kind, the oldest first. */
export function itemsOf(kind: Kind): ViewItem[] {
  const items = [...work.value.values()].filter((item) => item.kind === kind.name) as ViewItem[];
  return items.sort((one, other) => one.created - other.created || one.changed - other.changed);
}

function readAll(): void {
  const keys = storedKeys()?.filter((key) => key.startsWith(PREFIX)) ?? [];
  readStorage(new Set([...seen.keys(), ...keys.map((key) => key.slice(PREFIX.length))]));
}

/** An older copy of the page may still be in use, so its records are read whenever they change. */
function takeInReleased(): void {
  const taken = recordIn(stored(TAKEN_IN), VERSION) ?? { version: VERSION };
  for (const [key, read] of Object.entries(RELEASED_READERS)) {
    const text = stored(key);
    if (text === undefined || text === taken[key]) continue;
    const items = read(text);
    if (items) mergeWork(items);
    else hasUnreadable.value = true;
    if (!items || trouble.peek()) continue;
    taken[key] = text;
    store(TAKEN_IN, JSON.stringify(taken));
  }
}

readAll();
takeInReleased();
// A tab that was asleep has missed the other tabs' events.
for (const event of ["storage", "pageshow", "focus"]) addEventListener(event, () => batch(readAll));
