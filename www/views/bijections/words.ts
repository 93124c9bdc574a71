import type { MemberKind, StepCaption } from "../../engine/types";
import { catalogue } from "../../words/catalogue";
import type { Captions } from "../../words/en/bijections/captions";
import type { MapWords } from "../../words/en/bijections/maps";
import type en from "../../words/en/bijections/view";

const files = import.meta.glob("/www/words/*/bijections/*.ts", { eager: true });

export const words = catalogue<typeof en>(files, "view");
const maps = catalogue<Record<string, MapWords>>(files, "maps");
const captions = catalogue<Captions>(files, "captions");

export function mapWords(id: string): MapWords {
  const found = maps[id];
  if (!found) throw new Error(`The map ${id} has no words.`);
  return found;
}

/** `kind` is that of the map's input. */
export function captionText(caption: StepCaption, kind: MemberKind): string {
  const say = captions[caption.step as keyof Captions];
  return (say as (caption: StepCaption, kind: MemberKind) => string)(caption, kind);
}
