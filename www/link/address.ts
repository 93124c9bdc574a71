// The fragment of the page's address, `#/route?key=value`, as a signal.
import { signal } from "@preact/signals";
import type { Route, Routes } from "./routes";

export type Query = Readonly<Record<string, string | undefined>>;

export interface Address {
  route: string;
  query: Query;
}

/** These follow the reader from view to view: the language, and the way back to a lesson. */
const CARRIED_KEYS = ["lang", "from"];
/** Browsers refuse a flood of history updates, which a dragged slider would send. */
const REPLACE_DELAY_MILLISECONDS = 150;

function read(): Address {
  const [path = "", ...search] = location.hash.slice(1).split("?");
  const query = Object.fromEntries(new URLSearchParams(search.join("?")));
  return { route: path.replace(/^\/+|\/+$/g, "").toLowerCase(), query };
}

export function fragment({ route, query }: Address): string {
  const given = Object.entries(query).filter((pair): pair is [string, string] => pair[1] != null);
  const readable = new URLSearchParams(given)
    .toString()
    .replace(/%2C|%3A|%5E|%3B/g, decodeURIComponent);
  return `#/${route}${readable && `?${readable}`}`;
}

export const address = signal<Address>(read());

let pendingReplace: number | undefined;
let lastReplace = 0;

function replaceNow(): void {
  clearTimeout(pendingReplace);
  pendingReplace = undefined;
  lastReplace = performance.now();
  history.replaceState(null, "", fragment(address.peek()));
}

addEventListener("hashchange", () => {
  clearTimeout(pendingReplace);
  pendingReplace = undefined;
  address.value = read();
});

/** Changes some keys of the address; `undefined` takes one out. `replace` adds no Back step. */
export function changeQuery(changes: Query, replace = false): void {
  const old = address.peek();
  const next = { route: old.route, query: { ...old.query, ...changes } };
  if (fragment(next) === fragment(old)) return;
  if (!replace && pendingReplace !== undefined) replaceNow();
  address.value = next;
  if (!replace) history.pushState(null, "", fragment(next));
  else if (performance.now() - lastReplace > REPLACE_DELAY_MILLISECONDS) replaceNow();
  else pendingReplace ??= window.setTimeout(replaceNow, REPLACE_DELAY_MILLISECONDS);
}

/** The `href` of a view in a given state. */
export function linkTo<R extends Route>(route: R, query?: Routes[R] & { from?: string }): string {
  const carried = CARRIED_KEYS.map((key) => [key, address.value.query[key]]);
  return fragment({ route, query: { ...query, ...Object.fromEntries(carried), ...query } });
}
