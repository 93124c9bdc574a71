// The address holds a copy of the work on show, so that it can be passed on. If that work is the
// reader's own, the address also names its item, and the copy follows the store.
import type { ViewItem } from "../work/items";
import { KINDS, type Kind, type Query } from "../work/kinds";
import { changeWork, itemsOf, work } from "../work/store";

export function ownItem(kind: Kind, query: Query): ViewItem | undefined {
  const item = work.value.get(query[kind.name] ?? "");
  return item?.kind === kind.name ? item : undefined;
}

export function latestItem(kind: Kind, fits: (item: ViewItem) => boolean): ViewItem | undefined {
  return itemsOf(kind)
    .filter(fits)
    .sort((one, other) => other.changed - one.changed)[0];
}

/** Only the work and its companions. Those that `query` lacks are undefined. */
export function keysOf({ key, companions }: Kind, query: Query): Query {
  return Object.fromEntries([...companions, key].map((each) => [each, query[each]]));
}

export const openingKeys = (kind: Kind, item: ViewItem): Query => ({
  ...keysOf(kind, item.query),
  [kind.name]: item.id,
});

/** A new item, with the work that `query` shows. */
export function itemFrom(kind: Kind, query: Query): ViewItem {
  const [first = 0, second = 0] = crypto.getRandomValues(new Uint32Array(2));
  return {
    id: first.toString(36) + second.toString(36),
    kind: kind.name,
    name: "",
    created: Date.now(),
    changed: Date.now(),
    query: keysOf(kind, query),
    earlier: [],
    begun: query.from ? { step: query.from, on: query[kind.key] ?? "" } : undefined,
  };
}

/** The reader's work that a link without any asks for. A step brings back what was begun in it. */
function wantedItem(kind: Kind, query: Query, isNewLink: boolean): ViewItem | undefined {
  const { from, [kind.key]: text = "" } = query;
  if (!kind.isShown(query)) return undefined;
  if (!from) return kind.wantsLatest?.(query) ? latestItem(kind, ({ begun }) => !begun) : undefined;
  const belongs = ({ begun, query: own }: ViewItem): boolean =>
    begun?.step === from && [begun.on, own[kind.key]].includes(text);
  return isNewLink ? latestItem(kind, belongs) : undefined;
}

function refreshed(kind: Kind, query: Query, isNewLink: boolean): Query {
  const item = ownItem(kind, query);
  if (!item) {
    const wanted = wantedItem(kind, query, isNewLink);
    return { ...query, [kind.name]: undefined, ...(wanted && openingKeys(kind, wanted)) };
  }
  const hasStrayed = kind.isShown(query) && kind.subject?.(query) !== kind.subject?.(item.query);
  return {
    ...query,
    ...(hasStrayed ? openingKeys(kind, item) : { [kind.key]: item.query[kind.key] }),
  };
}

function moved(kind: Kind, before: Query, query: Query): Query {
  const { name, key, blank } = kind;
  if (query[name] !== before[name]) return query;
  if (query[key] !== before[key]) return { ...query, [name]: undefined };
  const isEmpty = query[key] === undefined || (query[key] === blank && !query[name]);
  if (isEmpty || kind.subject?.(query) === kind.subject?.(before)) return query;

  // A copy cannot stay in the address under another subject, so it becomes the reader's own.
  const item = ownItem(kind, before) ?? itemFrom(kind, before);
  if (!work.peek().has(item.id)) changeWork([item]);
  const isLeft = kind.isShown(before) && kind.isShown(query);
  return isLeft ? { ...query, [name]: undefined, [key]: blank } : { ...query, [name]: item.id };
}

const kindsOf = (route: string): Kind[] => KINDS.filter((kind) => kind.route === route);

/** Brings the copies in a query up to date with the store. */
export function withOwnWork(route: string, given: Query, isNewLink = false): Query {
  return kindsOf(route).reduce((query, kind) => refreshed(kind, query, isNewLink), given);
}

/** A change of place never changes work. Where it leaves an item behind, that is put away. */
export function afterMove(route: string, before: Query, after: Query): Query {
  return kindsOf(route).reduce((query, kind) => moved(kind, before, query), after);
}

/** For a link that goes to someone else. */
export function asCopy(query: Query): Query {
  return { ...query, ...Object.fromEntries(KINDS.map(({ name }) => [name, undefined])) };
}
