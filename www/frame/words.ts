import { catalogue } from "../words/catalogue";
import type en from "../words/en/frame";

export const words = catalogue<typeof en>(
  import.meta.glob("/www/words/*/frame.ts", { eager: true }),
);
