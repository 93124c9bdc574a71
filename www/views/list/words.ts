import { catalogue } from "../../words/catalogue";
import type en from "../../words/en/list/view";

export const words = catalogue<typeof en>(
  import.meta.glob("/www/words/*/list/view.ts", { eager: true }),
);
