import { catalogue } from "../../words/catalogue";
import type en from "../../words/en/series/page";

export const page = catalogue<typeof en>(
  import.meta.glob("/www/words/*/series/page.ts", { eager: true }),
);
