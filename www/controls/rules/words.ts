import { catalogue } from "../../words/catalogue";
import type en from "../../words/en/rules";

export const words = catalogue<typeof en>(
  import.meta.glob("/www/words/*/rules.ts", { eager: true }),
);
