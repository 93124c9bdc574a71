// The words that every view needs.
import { catalogue } from "./catalogue";
import type common from "./en/common";
import type frame from "./en/frame";
import type shell from "./en/shell";
import type work from "./en/work";

const files = import.meta.glob("/www/words/*/{common,frame,glossary,shell,work}.ts", {
  eager: true,
});

export const commonWords = catalogue<typeof common>(files, "common");
export const frameWords = catalogue<typeof frame>(files, "frame");
export const shellWords = catalogue<typeof shell>(files, "shell");
export const workWords = catalogue<typeof work>(files, "work");
export const glossary = catalogue<Record<string, string>>(files, "glossary");
