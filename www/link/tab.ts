// What one tab remembers, through a reload too: its settings, and how each view was left.
import type { Query } from "../work/kinds";
import { isObject, recordIn, store, stored } from "../work/storage";

const KEY = "tab";
const VERSION = 1;

interface Tab {
  /** The keys of the present address that follow the reader; absent until there has been one. */
  carried?: Query;
  /** The key `hide` of the last address outside a lesson, whose steps hide results by themselves. */
  hide?: string;
  /** Set if the reader pressed "Hide results". Then a link that says nothing of it is hidden too. */
  isHidingChosen?: boolean;
  places: Record<string, Query>;
}

const kept = recordIn(stored(KEY, "sessionStorage"), VERSION);

export const tab: Tab = { ...kept, places: isObject(kept?.places) ? (kept.places as never) : {} };

export function changeTab(change: Partial<Tab>): void {
  Object.assign(tab, change);
  store(KEY, JSON.stringify({ ...tab, version: VERSION }), "sessionStorage");
}

/** Gives a query another `hide`. An animation that was played in the open then starts again. */
export function withHiding(query: Query, hide: string | undefined): Query {
  return { ...query, hide, ...(hide && hide !== query.hide && { frame: undefined }) };
}

/** A link may set the page's settings. Back, Forward and a reload, which `return`, leave them alone. */
export function withSettings(query: Query, isReturn: boolean): Query {
  const { carried } = tab;
  if (!isReturn || !carried) {
    const isHidden = tab.isHidingChosen && !query.from && query.hide === undefined;
    return isHidden ? withHiding(query, "1") : query;
  }
  // A step that was hidden then stays so, and so does one that has been hidden since.
  const inStep = query.hide ?? (query.from === carried.from ? carried.hide : undefined);
  return withHiding({ ...query, lang: carried.lang }, query.from ? inStep : tab.hide);
}
