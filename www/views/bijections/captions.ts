import type { MemberKind, StepCaption } from "../../engine/types";
import { catalogue } from "../../words/catalogue";
import type en from "../../words/en/bijections/captions";
import type { Captions } from "../../words/en/bijections/captions";

const captions = catalogue<typeof en>(
  import.meta.glob("/www/words/*/bijections/captions.ts", { eager: true }),
);

/** `kind` is that of the map's input. */
export function captionText(caption: StepCaption, kind: MemberKind): string {
  const say = captions()[caption.step as keyof Captions];
  return (say as (caption: StepCaption, kind: MemberKind) => string)(caption, kind);
}
