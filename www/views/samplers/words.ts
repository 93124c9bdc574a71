import { catalogue } from "../../words/catalogue";
import type caption from "../../words/en/samplers/captions";
import type compare from "../../words/en/samplers/compare";
import type mystery from "../../words/en/samplers/mystery";
import type recipe from "../../words/en/samplers/recipes";
import type view from "../../words/en/samplers/view";
import type watch from "../../words/en/samplers/watch";

const files = import.meta.glob("/www/words/*/samplers/*.ts", { eager: true });

export const words = catalogue<typeof view>(files, "view");
export const compareWords = catalogue<typeof compare>(files, "compare");
export const watchWords = catalogue<typeof watch>(files, "watch");
export const recipes = catalogue<typeof recipe>(files, "recipes");
export const mysteryWords = catalogue<typeof mystery>(files, "mystery");
export const captions = catalogue<typeof caption>(files, "captions");
