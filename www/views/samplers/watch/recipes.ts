import { catalogue } from "../../../words/catalogue";
import type en from "../../../words/en/samplers/recipes";

export const recipes = catalogue<typeof en>(
  import.meta.glob("/www/words/*/samplers/recipes.ts", { eager: true }),
);
