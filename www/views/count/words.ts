import { catalogue } from "../../words/catalogue";
import type enPages from "../../words/en/count/pages";
import type enSteps from "../../words/en/count/steps";
import type en from "../../words/en/count/view";

const files = import.meta.glob("/www/words/*/count/*.ts", { eager: true });

export const words = catalogue<typeof en>(files, "view");
export const pages = catalogue<typeof enPages>(files, "pages");
export const stepWords = catalogue<typeof enSteps>(files, "steps");
