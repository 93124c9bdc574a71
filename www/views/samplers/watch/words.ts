import { catalogue } from "../../../words/catalogue";
import type en from "../../../words/en/samplers/watch";

export const words = catalogue<typeof en>(
  import.meta.glob("/www/words/*/samplers/watch.ts", { eager: true }),
);
