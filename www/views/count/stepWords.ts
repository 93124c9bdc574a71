import { catalogue } from "../../words/catalogue";
import type en from "../../words/en/count/steps";

export const stepWords = catalogue<typeof en>(
  import.meta.glob("/www/words/*/count/steps.ts", { eager: true }),
);
