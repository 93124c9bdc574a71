// Compares what a student wrote with what the engine works out.
import { withLineBreaks } from "../../controls/pastedLines";
import { cellCount } from "../../draw/geometry";
import { attempt, engine } from "../../engine/local";
import type { Partition } from "../../engine/types";
import { listed, partitionText, shortened, whole } from "../../words/format";
import { errorText } from "../../words/problems";
import type { Answer, Step } from "./lesson";
import { pieces } from "./pieces";
import { words } from "./words";

type Collection = Extract<Answer, { kind: "collection" }>;

/** Why an answer is not right yet. */
export interface Objection {
  text: string;
  /** Only then is the text rich: otherwise it may quote the student. */
  quotesLabels?: boolean;
}

/** What stands in the field of a collection, and the partitions already taken from it. */
export interface Draft {
  text: string;
  taken: string[];
}

export const NO_DRAFT: Draft = { text: "", taken: [] };

function readSigned(text: string): bigint {
  if (text.includes("/")) throw new Error(words().wholeNumber);
  const unsigned = text.trim().replace(/^[-−–]\s*(?=\d)/, "");
  return (unsigned === text.trim() ? 1n : -1n) * engine.parseBigNumber(unsigned);
}

function readPartitionOf(n: number, text: string): Partition {
  if (!text.trim()) throw new Error(words().typeOne);
  const parts = engine.parse(withLineBreaks(text));
  if (cellCount(parts) === n) return parts;
  throw new Error(words().wrongSum(shortened(partitionText(parts)), cellCount(parts), n));
}

const among = (all: Partition[], parts: Partition): boolean =>
  all.some((each) => String(each) === String(parts));

export function collected(given: string[]): Partition[] {
  return given.flatMap((text) =>
    [attempt(() => engine.parse(text)).value].filter((parts) => parts !== undefined),
  );
}

/** Each task has one rule at most, so that is the one broken. */
function whyOutside({ rules }: Collection, parts: Partition): string {
  const [, reason] = Object.entries(words().outside).find(([rule]) => rule in rules) ?? [];
  return reason?.(partitionText(parts)) ?? words().wrong;
}

/**
 * Adds each partition in `text` that belongs, and objects to the first that does not. The text
 * stays in its field until all of it is right, so what was `taken` from it is no repeat.
 */
export function collect(
  answer: Collection,
  given: string[],
  { text, taken }: Draft,
): { given: string[]; draft: Draft; objection?: Objection } {
  const all = engine.list(answer.n, answer.rules);
  const found = collected(given);
  const earlier = new Set(taken);
  const added: string[] = [];
  let objection: Objection | undefined;
  for (const piece of pieces(text)) {
    const { error } = attempt(() => {
      const parts = readPartitionOf(answer.n, piece);
      if (earlier.delete(String(parts))) return;
      if (!among(all, parts)) throw new Error(whyOutside(answer, parts));
      if (among(found, parts)) throw new Error(words().repeated(partitionText(parts)));
      found.push(parts);
      added.push(String(parts));
    });
    objection ??= error && { text: errorText(error) };
  }
  return {
    given: found.map((parts) => partitionText(parts)),
    draft: objection ? { text, taken: [...taken, ...added] } : NO_DRAFT,
    objection,
  };
}

function objectionTo({ answer, words: stepWords }: Step, given: string[]): Objection | undefined {
  const t = words();
  const wrong = (right: boolean): Objection | undefined => (right ? undefined : { text: t.wrong });
  switch (answer.kind) {
    case "numbers": {
      const right = answer
        .values()
        .map((value, blank) => readSigned(given[blank] ?? "") === BigInt(value));
      const names = stepWords().labels?.filter((_, blank) => !right[blank]) ?? [];
      return names.length > 0
        ? { text: t.wrongBlanks(listed(names.map(t.quoted))), quotesLabels: true }
        : wrong(!right.includes(false));
    }
    case "partition": {
      const parts = readPartitionOf(answer.n, given[0] ?? "");
      const right = among(answer.anyOf(), parts);
      if (right || !answer.showsFlip) return wrong(right);
      return { text: t.flipsTo(partitionText(parts), partitionText(engine.conjugate(parts))) };
    }
    case "collection": {
      const found = collected(given);
      const missing = engine.list(answer.n, answer.rules).filter((parts) => !among(found, parts));
      return missing.length > 0 ? { text: t.missing(missing.length) } : undefined;
    }
    case "choice":
      return given[0] ? wrong(answer.correct()[Number(given[0]) - 1] === true) : { text: t.choose };
  }
}

/** Nothing, if the answer is right. */
export function mark(step: Step, given: string[]): Objection | undefined {
  const { value, error } = attempt(() => objectionTo(step, given));
  return error ? { text: errorText(error) } : value;
}

/** The right answer, as rich text. */
export function solution({ answer, words: stepWords }: Step): string {
  const { labels } = stepWords();
  const written = (all: Partition[]): string[] => all.map((parts) => partitionText(parts));
  switch (answer.kind) {
    case "numbers":
      return answer
        .values()
        .map((value, blank) => `${labels ? `${labels[blank]}: ` : ""}${whole(value)}`)
        .join("; ");
    case "partition":
      return written(answer.anyOf()).join(words().or);
    case "collection":
      return written(engine.list(answer.n, answer.rules)).reverse().join("; ");
    case "choice":
      return labels?.[answer.correct().indexOf(true)] ?? "";
  }
}
