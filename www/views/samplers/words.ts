import { catalogue } from "../../words/catalogue";
import type caption from "../../words/en/samplers/captions";
import type compare from "../../words/en/samplers/compare";
import type crowd from "../../words/en/samplers/crowd";
import type invent from "../../words/en/samplers/invent";
import type mystery from "../../words/en/samplers/mystery";
import type recipe from "../../words/en/samplers/recipes";
import type starters from "../../words/en/samplers/starters";
import type trouble from "../../words/en/samplers/trouble";
import type view from "../../words/en/samplers/view";
import type watch from "../../words/en/samplers/watch";

const files = import.meta.glob("/www/words/*/samplers/*.ts", { eager: true });

export const words = catalogue<typeof view>(files, "view");
export const compareWords = catalogue<typeof compare>(files, "compare");
export const crowdWords = catalogue<typeof crowd>(files, "crowd");
export const watchWords = catalogue<typeof watch>(files, "watch");
export const recipes = catalogue<typeof recipe>(files, "recipes");
export const mysteryWords = catalogue<typeof mystery>(files, "mystery");
export const captions = catalogue<typeof caption>(files, "captions");
export const inventWords = catalogue<typeof invent>(files, "invent");
export const starterWords = catalogue<typeof starters>(files, "starters");
export const troubleWords = catalogue<typeof trouble>(files, "trouble");
