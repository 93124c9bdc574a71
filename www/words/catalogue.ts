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

/** state/language.ts sets it. */
export const language = signal<Language>("en");

/**
 * One topic's words, from an `import.meta.glob` that holds its file in every language. Each word is
 * looked up as it is read, so a component that shows it follows a change of language.
 */
export function catalogue<Words extends object>(files: Record<string, unknown>, topic = ""): Words {
  const byLanguage = Object.fromEntries(
    Object.entries(files as Record<string, { default: Words }>)
      .filter(([path]) => path.endsWith(`${topic}.ts`))
      .map(([path, file]) => [path.split("/")[3], file.default]),
  );
  return new Proxy({} as Words, {
    get: (_, key) => byLanguage[language.value]?.[key as keyof Words],
  });
}
