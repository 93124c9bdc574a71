// The fragment of the page's address, `#/route?key=value`, as a signal.
import { batch, signal } from "@preact/signals";
import type { Query } from "../work/kinds";
import { work } from "../work/store";
import { afterMove, withOwnWork } from "./mirror";
import type { Route, Routes } from "./routes";
import { changeTab, tab, withSettings } from "./tab";

export type { Query };

export interface Address {
  route: string;
  query: Query;
}

/** These follow the reader from view to view: the language, hidden results, a lesson's step. */
export const CARRIED_KEYS = ["lang", "hide", "from"];
/** The least time between two updates of the browser's history, which refuses a flood of them. */
const PAUSE_MILLISECONDS = 150;
/** Marks the entries of the history that have been shown, to tell a return from a new link. */
const SHOWN = "shown";

type Carried = { from?: string; hide?: string };

/** Leaves a lesson's step, and its hiding of results, behind. */
export const OUT_OF_STEP: Carried = { from: undefined, hide: undefined };

export function addressIn(hash: string): Address {
  const [path = "", ...search] = hash.slice(1).split("?");
  const query = Object.fromEntries(new URLSearchParams(search.join("?")));
  return { route: path.replace(/^\/+|\/+$/g, "").toLowerCase(), query };
}

const read = (): Address => addressIn(location.hash);

const givenIn = (query: Query): [string, string][] =>
  Object.entries(query).filter((pair): pair is [string, string] => pair[1] != null);

export function fragment({ route, query }: Address): string {
  const readable = new URLSearchParams(givenIn(query))
    .toString()
    .replace(/%2C|%3A|%5E|%3B/g, decodeURIComponent);
  return `#/${route}${readable && `?${readable}`}`;
}

export const address = signal<Address>(read());
/** The address as it came by a link, Back, Forward or a reload; undefined once it has been changed. */
export const arrival = signal<Address>();

/** Set while the address has changed and the browser's history has not: the call still to make. */
let owed: "pushState" | "replaceState" | undefined;
let pause: number | undefined;
/** The browser's fragment as it was last read or written here. */
let knownHash: string;

function write(): void {
  clearTimeout(pause);
  // The browser has moved on, and `hashchange` is still to come. Writing now would undo that move.
  if (location.hash !== knownHash) owed = undefined;
  pause = owed && window.setTimeout(write, PAUSE_MILLISECONDS);
  if (!owed) return;
  const wanted = fragment(address.peek());
  try {
    // A link that needs no change stays as it was typed.
    history[owed](SHOWN, "", wanted === fragment(read()) ? undefined : wanted);
  } catch {
    // Safari throws at a flood of updates, and Chrome ignores it. Either way we try again.
  }
  knownHash = location.hash;
  if (fragment(read()) === wanted) owed = undefined;
}

function show({ route, query }: Address, hasArrived: boolean): void {
  const next = { route, query: Object.fromEntries(givenIn(query)) };
  const { lang, hide, from } = query;
  changeTab({ carried: { lang, hide, from }, hide: from ? tab.hide : hide });
  batch(() => {
    address.value = next;
    arrival.value = hasArrived ? next : undefined;
  });
}

function arriveAt({ route, query }: Address, isReturn: boolean): void {
  show({ route, query: withOwnWork(route, withSettings(query, isReturn), !isReturn) }, true);
  owed ??= "replaceState";
  write();
}

function followBrowser(): void {
  [owed, knownHash] = [undefined, location.hash];
  arriveAt(read(), history.state === SHOWN);
}

followBrowser();
addEventListener("hashchange", followBrowser);

/** Changes some keys of the address; `undefined` takes one out. `replace` adds no Back step. */
export function changeQuery(changes: Query, replace = false): void {
  const old = address.peek();
  const { route } = old;
  batch(() => {
    const moved = afterMove(route, old.query, { ...old.query, ...changes });
    const next = { route, query: withOwnWork(route, moved) };
    if (fragment(next) === fragment(old)) return;
    if (!replace) write();
    show(next, false);
    owed = replace ? (owed ?? "replaceState") : "pushState";
    if (!replace || pause === undefined) write();
  });
}

// The work on show may also be changed by another tab, or deleted.
work.subscribe(() => {
  const old = address.peek();
  const next = { ...old, query: withOwnWork(old.route, old.query) };
  if (fragment(next) !== fragment(old)) arriveAt(next, false);
});

/** Moves on to another address, in the same language, and adds no Back step. */
export function replaceAddress({ route, query }: Address): void {
  arriveAt({ route, query: { ...query, lang: address.peek().query.lang } }, false);
}

/** The `href` of a view in a given state. */
export function linkTo<R extends Route>(route: R, query?: Routes[R] & Carried): string {
  const carried = CARRIED_KEYS.map((key) => [key, address.value.query[key]]);
  return fragment({ route, query: { ...query, ...Object.fromEntries(carried), ...query } });
}
