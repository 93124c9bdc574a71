import { catalogue } from "./catalogue";

export const glossary = catalogue<Record<string, string>>(
  import.meta.glob("/www/words/*/glossary.ts", { eager: true }),
);
