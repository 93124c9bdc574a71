import { catalogue } from "../../words/catalogue";
import type en from "../../words/en/lessons/view";

export const words = catalogue<typeof en>(
  import.meta.glob("/www/words/*/lessons/view.ts", { eager: true }),
);
