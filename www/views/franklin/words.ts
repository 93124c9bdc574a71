import { catalogue } from "../../words/catalogue";
import type en from "../../words/en/franklin";

export const words = catalogue<typeof en>(
  import.meta.glob("/www/words/*/franklin.ts", { eager: true }),
);
