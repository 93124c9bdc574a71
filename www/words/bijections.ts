import { catalogue } from "./catalogue";
import type en from "./en/bijections/names";

const words = catalogue<typeof en>(
  import.meta.glob("/www/words/*/bijections/names.ts", { eager: true }),
);

/** What a map is called, in every view. */
export function bijectionName(id: string, inverse = false): string {
  const name = words.names[id] ?? id;
  return inverse ? words.backwards(name) : name;
}
