// The page's two languages.
import { computed } from "@preact/signals";
import { address } from "../link/address";

export type Language = "en" | "de";

export function languageOf(tag: string | undefined): Language | undefined {
  const main = tag?.trim().toLowerCase().split(/[-_]/)[0];
  return main === "en" || main === "de" ? main : undefined;
}

/** The link's language, or else the first of the browser's that we speak. */
export const language = computed<Language>(
  () => [address.value.query.lang, ...navigator.languages].map(languageOf).find(Boolean) ?? "en",
);

/** Messages in both languages. The German must have every key of the English, or `tsc` objects. */
export function catalogue<Messages>(en: Messages, de: NoInfer<Messages>): () => Messages {
  return () => (language.value === "de" ? de : en);
}
