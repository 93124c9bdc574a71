// The page's languages. To add one, copy the folder de/, translate it, and name it here.
import { signal } from "@preact/signals";

export const LANGUAGES = {
  en: "English",
  de: "Deutsch",
};

export type Language = keyof typeof LANGUAGES;

export const LANGUAGE_TAGS = Object.keys(LANGUAGES) as Language[];

export function languageOf(tag: string | undefined): Language | undefined {
  const main = tag?.trim().toLowerCase().split(/[-_]/)[0];
  return LANGUAGE_TAGS.find((each) => each === main);
}

/** The shell sets it, from the link or the browser. */
export const language = signal<Language>("en");

/** One topic's words in the reader's language, from an `import.meta.glob` of all its files. */
export function catalogue<Words>(files: Record<string, { default: Words }>): () => Words {
  const byLanguage = Object.fromEntries(
    Object.entries(files).map(([path, file]) => [path.split("/")[3], file.default]),
  );
  return () => byLanguage[language.value];
}
