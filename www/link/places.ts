// A view, or a part of one, returns as it was left.
import { signal } from "@preact/signals";
import { address, type Query } from "./address";
import { changeTab, tab, withHiding } from "./tab";

const places = signal(tab.places);

export function rememberPlace(name: string, query: Query): void {
  places.value = { ...places.peek(), [name]: query };
  changeTab({ places: places.peek() });
}

/** Its keys without the settings, which belong to the page. */
export function placeLeft(name: string): Query {
  const { from, hide } = address.value.query;
  const left = withHiding(places.value[name] ?? {}, from ? tab.hide : hide);
  const { lang: _lang, hide: _hide, ...place } = left;
  return place;
}
