import { catalogue } from "../../words/catalogue";
import type en from "../../words/en/feasible/data";

export const dataWords = catalogue<typeof en>(
  import.meta.glob("/www/words/*/feasible/data.ts", { eager: true }),
);
