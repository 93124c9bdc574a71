import { catalogue } from "../words/catalogue";
import type en from "../words/en/shell";

export const shellWords = catalogue<typeof en>(
  import.meta.glob("/www/words/*/shell.ts", { eager: true }),
);
