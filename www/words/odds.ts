import { catalogue } from "./catalogue";
import type en from "./en/odds";

export const oddsWords = catalogue<typeof en>(
  import.meta.glob("/www/words/*/odds.ts", { eager: true }),
);
