// The fragment of the page's address, `#/route?key=value`, as a signal.
import { signal } from "@preact/signals";
import type { Route, Routes } from "./routes";

export type Query = Readonly<Record<string, string | undefined>>;

export interface Address {
  route: string;
  query: Query;
}

/** These follow the reader from view to view: the language, hidden results, a lesson's step. */
export const CARRIED_KEYS = ["lang", "hide", "from"];
/** The least time between two updates of the browser's history, which refuses a flood of them. */
const PAUSE_MILLISECONDS = 150;

type Carried = { from?: string; hide?: string };

/** Leaves a lesson's step, and its hiding of results, behind. */
export const OUT_OF_STEP: Carried = { from: undefined, hide: undefined };

export function addressIn(hash: string): Address {
  const [path = "", ...search] = hash.slice(1).split("?");
  const query = Object.fromEntries(new URLSearchParams(search.join("?")));
  return { route: path.replace(/^\/+|\/+$/g, "").toLowerCase(), query };
}

const read = (): Address => addressIn(location.hash);

export function fragment({ route, query }: Address): string {
  const given = Object.entries(query).filter((pair): pair is [string, string] => pair[1] != null);
  const readable = new URLSearchParams(given)
    .toString()
    .replace(/%2C|%3A|%5E|%3B/g, decodeURIComponent);
  return `#/${route}${readable && `?${readable}`}`;
}

export const address = signal<Address>(read());

/** Set while the address has changed and the browser's history has not: the call still to make. */
let owed: "pushState" | "replaceState" | undefined;
let pause: number | undefined;

function write(): void {
  clearTimeout(pause);
  pause = owed && window.setTimeout(write, PAUSE_MILLISECONDS);
  if (!owed) return;
  const wanted = fragment(address.peek());
  try {
    history[owed](null, "", wanted);
  } catch {
    // Safari throws at a flood of updates, and Chrome ignores it. Either way we try again.
  }
  if (fragment(read()) === wanted) owed = undefined;
}

addEventListener("hashchange", () => {
  owed = undefined;
  address.value = read();
});

/** Changes some keys of the address; `undefined` takes one out. `replace` adds no Back step. */
export function changeQuery(changes: Query, replace = false): void {
  const old = address.peek();
  const next = { route: old.route, query: { ...old.query, ...changes } };
  if (fragment(next) === fragment(old)) return;
  if (!replace) write();
  address.value = next;
  owed = replace ? (owed ?? "replaceState") : "pushState";
  if (!replace || pause === undefined) write();
}

/** Moves on to another address, in the same language, and adds no Back step. */
export function replaceAddress({ route, query }: Address): void {
  address.value = { route, query: { ...query, lang: address.peek().query.lang } };
  owed ??= "replaceState";
  write();
}

/** The `href` of a view in a given state. */
export function linkTo<R extends Route>(route: R, query?: Routes[R] & Carried): string {
  const carried = CARRIED_KEYS.map((key) => [key, address.value.query[key]]);
  return fragment({ route, query: { ...query, ...Object.fromEntries(carried), ...query } });
}
