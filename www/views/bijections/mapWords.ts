import { catalogue } from "../../words/catalogue";
import type en from "../../words/en/bijections/maps";
import type { MapWords } from "../../words/en/bijections/maps";

const all = catalogue<typeof en>(
  import.meta.glob("/www/words/*/bijections/maps.ts", { eager: true }),
);

/** The n from which a claim holds, where that is not 0. */
export const LEAST_N: Record<string, number> = {
  "triangle-length": 1,
  "triangle-largest": 1,
  "add-one": 1,
  fibonacci: 2,
  "plus-or-comma": 1,
  "n-fold": 1,
};

export function mapWords(id: string): MapWords {
  const found = all()[id];
  if (!found) throw new Error(`The map ${id} has no words.`);
  return found;
}
