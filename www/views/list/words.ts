import { catalogue } from "../../words/catalogue";
import type families from "../../words/en/list/families";
import type en from "../../words/en/list/view";

const files = import.meta.glob("/www/words/*/list/*.ts", { eager: true });

export const words = catalogue<typeof en>(files, "view");
export const familyWords = catalogue<typeof families>(files, "families");
