// The link's language, or else the reader's last choice, or else the first of the browser's.
import { effect, signal } from "@preact/signals";
import { address, changeQuery } from "../link/address";
import { type Language, language, languageOf } from "../words/catalogue";
import { recordIn, store, stored } from "../work/storage";

const KEY = "language";
const VERSION = 1;

const chosen = signal(String(recordIn(stored(KEY), VERSION)?.language));

export function chooseLanguage(tag: Language): void {
  changeQuery({ lang: tag }, true);
  chosen.value = tag;
  store(KEY, JSON.stringify({ version: VERSION, language: tag }));
}

effect(() => {
  const wanted = [address.value.query.lang, chosen.value, ...navigator.languages];
  language.value = wanted.map(languageOf).find(Boolean) ?? "en";
});
