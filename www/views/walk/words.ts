import { catalogue } from "../../words/catalogue";
import type en from "../../words/en/walk";

export const words = catalogue<typeof en>(
  import.meta.glob("/www/words/*/walk.ts", { eager: true }),
);
