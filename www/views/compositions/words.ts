import { catalogue } from "../../words/catalogue";
import type en from "../../words/en/compositions";

export const words = catalogue<typeof en>(
  import.meta.glob("/www/words/*/compositions.ts", { eager: true }),
);
