import { catalogue } from "../../../words/catalogue";
import type en from "../../../words/en/samplers/mystery";

export const words = catalogue<typeof en>(
  import.meta.glob("/www/words/*/samplers/mystery.ts", { eager: true }),
);
