import { catalogue } from "../../words/catalogue";
import type diagrams from "../../words/en/lessons/diagrams";
import type franklin from "../../words/en/lessons/franklin";
import type growth from "../../words/en/lessons/growth";
import type invent from "../../words/en/lessons/invent";
import type random from "../../words/en/lessons/random";
import type stamps from "../../words/en/lessons/stamps";
import type view from "../../words/en/lessons/view";

const files = import.meta.glob("/www/words/*/lessons/*.ts", { eager: true });

export const words = catalogue<typeof view>(files, "view");
export const diagramsWords = catalogue<typeof diagrams>(files, "diagrams");
export const franklinWords = catalogue<typeof franklin>(files, "franklin");
export const growthWords = catalogue<typeof growth>(files, "growth");
export const inventWords = catalogue<typeof invent>(files, "invent");
export const randomWords = catalogue<typeof random>(files, "random");
export const stampsWords = catalogue<typeof stamps>(files, "stamps");
