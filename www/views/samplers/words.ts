import { catalogue } from "../../words/catalogue";
import type compare from "../../words/en/samplers/compare";
import type mystery from "../../words/en/samplers/mystery";
import type recipe from "../../words/en/samplers/recipes";
import type view from "../../words/en/samplers/view";
import type watch from "../../words/en/samplers/watch";

export const words = catalogue<typeof view>(
  import.meta.glob("/www/words/*/samplers/view.ts", { eager: true }),
);
export const compareWords = catalogue<typeof compare>(
  import.meta.glob("/www/words/*/samplers/compare.ts", { eager: true }),
);
export const watchWords = catalogue<typeof watch>(
  import.meta.glob("/www/words/*/samplers/watch.ts", { eager: true }),
);
export const recipes = catalogue<typeof recipe>(
  import.meta.glob("/www/words/*/samplers/recipes.ts", { eager: true }),
);
export const mysteryWords = catalogue<typeof mystery>(
  import.meta.glob("/www/words/*/samplers/mystery.ts", { eager: true }),
);
