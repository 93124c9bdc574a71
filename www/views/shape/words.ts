import { catalogue } from "../../words/catalogue";
import type en from "../../words/en/shape";

export const words = catalogue<typeof en>(
  import.meta.glob("/www/words/*/shape.ts", { eager: true }),
);
