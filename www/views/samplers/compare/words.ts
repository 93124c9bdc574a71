import { catalogue } from "../../../words/catalogue";
import type en from "../../../words/en/samplers/compare";

export const words = catalogue<typeof en>(
  import.meta.glob("/www/words/*/samplers/compare.ts", { eager: true }),
);
