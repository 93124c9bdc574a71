import type { MemberKind, StepCaption } from "../../engine/types";
import { catalogue } from "../../words/catalogue";
import type { Captions } from "../../words/en/bijections/captions";
import type { MapWords } from "../../words/en/bijections/maps";
import type en from "../../words/en/bijections/view";

export const words = catalogue<typeof en>(
  import.meta.glob("/www/words/*/bijections/view.ts", { eager: true }),
);
const maps = catalogue<Record<string, MapWords>>(
  import.meta.glob("/www/words/*/bijections/maps.ts", { eager: true }),
);
const captions = catalogue<Captions>(
  import.meta.glob("/www/words/*/bijections/captions.ts", { eager: true }),
);

export function mapWords(id: string): MapWords {
  const found = maps()[id];
  if (!found) throw new Error(`The map ${id} has no words.`);
  return found;
}

/** `kind` is that of the map's input. */
export function captionText(caption: StepCaption, kind: MemberKind): string {
  const say = captions()[caption.step as keyof Captions];
  return (say as (caption: StepCaption, kind: MemberKind) => string)(caption, kind);
}
