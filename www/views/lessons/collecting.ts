// A step that asks for all partitions of a kind takes them a few at a time.
import { attempt, engine } from "../../engine/local";
import type { Partition } from "../../engine/types";
import { partitionText } from "../../words/format";
import { errorText } from "../../words/problems";
import type { AnswerOf } from "./lesson";
import type { Objection } from "./marking";
import { pieces } from "./pieces";
import { among, collected, readPartitionOf } from "./typed";
import { words as t } from "./words";

/** What stands in the field of a collection, and the partitions already taken from it. */
export interface Draft {
  text: string;
  taken: string[];
}

export const NO_DRAFT: Draft = { text: "", taken: [] };

/** Tries the rules one by one, and names the first that `parts` breaks. */
function whyOutside({ rules }: AnswerOf<"collection">, parts: Partition): string | undefined {
  const breaks = ([rule, value]: [string, unknown]): boolean =>
    attempt(() => engine.rank(parts, { [rule]: value })).error !== undefined;
  const [rule] = Object.entries(rules).find(breaks) ?? [];
  const { outside } = t;
  return rule && outside[rule as keyof typeof outside](partitionText(parts), parts.length);
}

/**
 * Adds each partition in `text` that belongs, and objects to the first that does not. After an
 * objection the text stays in its field, to be mended and sent again. The partitions that were
 * `taken` from it the first time must then not be scolded as repeats.
 */
export function collect(
  answer: AnswerOf<"collection">,
  given: string[],
  { text, taken }: Draft,
): { given: string[]; draft: Draft; objection?: Objection } {
  const found = collected(given);
  const earlier = new Set(taken);
  const added: string[] = [];
  let objection: Objection | undefined;
  for (const piece of pieces(text)) {
    const { error } = attempt(() => {
      const parts = readPartitionOf(answer.n, piece);
      if (earlier.delete(String(parts))) return;
      const reason = whyOutside(answer, parts);
      if (reason) throw new Error(reason);
      if (among(found, parts)) {
        objection ??= { text: t.repeated(partitionText(parts)), partly: true };
        return;
      }
      found.push(parts);
      added.push(String(parts));
    });
    objection ??= error && { text: errorText(error) };
  }
  return {
    given: found.map((parts) => partitionText(parts)),
    draft: objection ? { text, taken: [...taken, ...added] } : NO_DRAFT,
    objection: objection && { ...objection, partly: objection.partly || added.length > 0 },
  };
}
