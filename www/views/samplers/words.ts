import { catalogue } from "../../words/catalogue";
import type en from "../../words/en/samplers/view";

export const words = catalogue<typeof en>(
  import.meta.glob("/www/words/*/samplers/view.ts", { eager: true }),
);
