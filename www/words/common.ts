import { catalogue } from "./catalogue";
import type en from "./en/common";

export const commonWords = catalogue<typeof en>(
  import.meta.glob("/www/words/*/common.ts", { eager: true }),
);
