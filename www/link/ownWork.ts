// What a view may do to the work that it shows. Nothing else changes an item's content.
import { batch } from "@preact/signals";
import type { ViewItem } from "../work/items";
import { type Kind, removed } from "../work/kinds";
import { changeWork } from "../work/store";
import { address, changeQuery, type Query } from "./address";
import { itemFrom, keysOf, latestItem, ownItem } from "./mirror";

const UNDO_STEPS = 60;

/** The reader's own item that is on show. A copy, or nothing at all, gives undefined. */
export const shownItem = (kind: Kind): ViewItem | undefined => ownItem(kind, address.value.query);

function rewrite(kind: Kind, item: ViewItem, changes: Query, earlier: string[]): void {
  const { query } = address.peek();
  // The first edit of a copy is a step for Back, which then shows the copy as it came.
  const replace = shownItem(kind) !== undefined || (kind.blank && query[kind.key] === kind.blank);
  const kept = keysOf(kind, { ...query, ...changes });
  batch(() => {
    changeWork([{ ...item, changed: Date.now(), query: kept, earlier }]);
    // The address takes the work itself from the store.
    const { [kind.key]: _work, ...companions } = changes;
    changeQuery({ ...companions, [kind.name]: item.id }, Boolean(replace));
  });
}

/**
 * Changes the item on show. If a copy is on show, the result becomes a new item. `before` is what
 * was on show, where the link does not spell that out.
 */
export function editWork(kind: Kind, text: string, companions: Query = {}, before?: string): void {
  const { query } = address.peek();
  const old = before ?? query[kind.key] ?? "";
  if (text === old) return;
  const item = shownItem(kind) ?? itemFrom(kind, query);
  const isStep = kind.isUndoStep?.(old, text) ?? true;
  const earlier = isStep ? [...item.earlier, old].slice(-UNDO_STEPS) : item.earlier;
  rewrite(kind, item, { ...companions, [kind.key]: text }, earlier);
}

/** What takes back the last step of the item on show, if there is one. */
export function undoOf(kind: Kind): (() => void) | undefined {
  const item = shownItem(kind);
  const last = item?.earlier.at(-1);
  if (!item || last === undefined) return undefined;
  return () => {
    // Changes that were no step of their own would go too, so they become an item.
    if (kind.isUndoStep && removed(item.query[kind.key] ?? "", last).trim()) {
      changeWork([{ ...itemFrom(kind, item.query), changed: item.changed, begun: item.begun }]);
    }
    rewrite(kind, item, { [kind.key]: last }, item.earlier.slice(0, -1));
  };
}

/** Of the items made outside lessons for the subject on show, the one that was changed last. */
export function resumableItem(kind: Kind): ViewItem | undefined {
  const subject = kind.subject?.(address.peek().query);
  return latestItem(kind, ({ begun, query }) => !begun && kind.subject?.(query) === subject);
}
