import { catalogue } from "../../words/catalogue";
import type en from "../../words/en/bijections/view";

export const words = catalogue<typeof en>(
  import.meta.glob("/www/words/*/bijections/view.ts", { eager: true }),
);
