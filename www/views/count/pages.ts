import { catalogue } from "../../words/catalogue";
import type en from "../../words/en/count/pages";

export const pages = catalogue<typeof en>(
  import.meta.glob("/www/words/*/count/pages.ts", { eager: true }),
);
