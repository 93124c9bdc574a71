import { catalogue } from "../../words/catalogue";
import type en from "../../words/en/list/families";

export const familyWords = catalogue<typeof en>(
  import.meta.glob("/www/words/*/list/families.ts", { eager: true }),
);
