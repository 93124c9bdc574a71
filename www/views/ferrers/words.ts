import { catalogue } from "../../words/catalogue";
import type en from "../../words/en/ferrers";

export const words = catalogue<typeof en>(
  import.meta.glob("/www/words/*/ferrers.ts", { eager: true }),
);
