import { catalogue } from "../../words/catalogue";
import type enPages from "../../words/en/count/pages";
import type enSteps from "../../words/en/count/steps";
import type en from "../../words/en/count/view";

export const words = catalogue<typeof en>(
  import.meta.glob("/www/words/*/count/view.ts", { eager: true }),
);

export const pages = catalogue<typeof enPages>(
  import.meta.glob("/www/words/*/count/pages.ts", { eager: true }),
);

export const stepWords = catalogue<typeof enSteps>(
  import.meta.glob("/www/words/*/count/steps.ts", { eager: true }),
);
