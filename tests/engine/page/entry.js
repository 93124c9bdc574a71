// The parts of the page that need no browser. index.js bundles this file.
export { collect } from "../../../www/views/lessons/collecting";
export { placesOf } from "../../../www/views/lessons/lesson";
export { mark } from "../../../www/views/lessons/marking";
export { lessons } from "../../../www/views/lessons/paths";
export { PAIRS } from "../../../www/views/list/link";
export { starterCode } from "../../../www/views/samplers/invent/starters";
export { language } from "../../../www/words/catalogue";
export { isItem } from "../../../www/work/items";
export { changesToMerge } from "../../../www/work/merge";

export const wordFiles = import.meta.glob("/www/words/*/**/*.ts", { eager: true });
