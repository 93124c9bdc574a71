import { catalogue } from "../../words/catalogue";
import type en from "../../words/en/series/view";

export const words = catalogue<typeof en>(
  import.meta.glob("/www/words/*/series/view.ts", { eager: true }),
);
