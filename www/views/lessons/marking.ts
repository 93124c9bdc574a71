// Compares what a student wrote with what the engine works out, and says what is true of it.
import { withLineBreaks } from "../../controls";
import { cellCount } from "../../draw/geometry";
import { attempt, engine } from "../../engine/local";
import type { Partition } from "../../engine/types";
import { partitionText, shortened, whole } from "../../words/format";
import { errorText } from "../../words/problems";
import type { Answer, Place } from "./lesson";
import { oddsText, whyUnfair } from "./odds";
import { pieces } from "./pieces";
import { words as t } from "./words";

type Kind<Name> = Extract<Answer, { kind: Name }>;

/** Why an answer is not right yet. */
export interface Objection {
  text: string;
  /** Otherwise it may quote the student, and stays plain. */
  rich?: boolean;
  /** Some of the answer is right. */
  partly?: boolean;
}

/** What stands in the field of a collection, and the partitions already taken from it. */
export interface Draft {
  text: string;
  taken: string[];
}

export const NO_DRAFT: Draft = { text: "", taken: [] };

export function readSigned(text: string): bigint {
  if (text.includes("/")) throw new Error(t.wholeNumber);
  const unsigned = text.trim().replace(/^[-−–]\s*(?=\d)/, "");
  return (unsigned === text.trim() ? 1n : -1n) * engine.parseBigNumber(unsigned);
}

function readPartitionOf(n: number, text: string): Partition {
  if (!text.trim()) throw new Error(t.typeOne);
  const parts = engine.parse(withLineBreaks(text));
  if (cellCount(parts) === n) return parts;
  if (parts.length === 1) throw new Error(t.notACount(n));
  throw new Error(t.wrongSum(shortened(partitionText(parts), 30), cellCount(parts), n));
}

const among = (all: Partition[], parts: Partition): boolean =>
  all.some((each) => String(each) === String(parts));

export function collected(given: string[]): Partition[] {
  return given.flatMap((text) =>
    [attempt(() => engine.parse(text)).value].filter((parts) => parts !== undefined),
  );
}

/** Tries the rules one by one, and names the first that `parts` breaks. */
function whyOutside({ rules }: Kind<"collection">, parts: Partition): string | undefined {
  const breaks = ([rule, value]: [string, unknown]): boolean =>
    attempt(() => engine.rank(parts, { [rule]: value })).error !== undefined;
  const [rule] = Object.entries(rules).find(breaks) ?? [];
  const { outside } = t;
  return rule && outside[rule as keyof typeof outside](partitionText(parts), parts.length);
}

/**
 * Adds each partition in `text` that belongs, and objects to the first that does not. The text
 * stays in its field until all of it is right, so what was `taken` from it is no repeat.
 */
export function collect(
  answer: Kind<"collection">,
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

/** A diagnosis of one sentence says what is true; the hint then says where to look next. */
function withHint(diagnosis: string | undefined, { text }: Place): string {
  return diagnosis && /[.?] /.test(diagnosis) ? diagnosis : `${diagnosis ?? ""} ${text.hint}`;
}

function wrongNumbers(
  answer: Kind<"numbers">,
  place: Place,
  given: string[],
): Objection | undefined {
  const { text } = place;
  const blanks = answer.values().map((right, blank) => {
    const value = given[blank]?.trim() ? readSigned(given[blank]) : undefined;
    return { value, right: BigInt(right), label: text.labels?.[blank], blank };
  });
  const wrong = blanks.filter(({ value, right }) => value !== right);
  const [first] = wrong;
  if (!first) return undefined;
  const partly = wrong.length < blanks.length;
  const { value, right, label, blank } = first;
  const diagnose = (): string =>
    attempt(() => answer.diagnose?.(Number(value), blank)).value ??
    t.missed(shortened(whole(value ?? 0), 20), Number(value) > right);
  const reply =
    value === undefined
      ? t.wholeNumber
      : (text.replies?.[Number(value)] ?? withHint(diagnose(), place));
  const where = label ? `${partly ? `${t.partly} ` : ""}${t.blank(label)} ` : "";
  return { text: where + reply, rich: true, partly };
}

function objectionTo(place: Place, given: string[]): Objection | undefined {
  const { answer } = place.step;
  switch (answer.kind) {
    case "numbers":
      return wrongNumbers(answer, place, given);
    case "partition": {
      const parts = readPartitionOf(answer.n, given[0] ?? "");
      if (among(answer.anyOf(), parts)) return undefined;
      return { text: withHint(answer.diagnose(parts, 0), place), rich: true };
    }
    case "collection": {
      const found = collected(given);
      const missing = engine.list(answer.n, answer.rules).filter((parts) => !among(found, parts));
      const [largest] = missing.at(-1) ?? [];
      if (largest === undefined) return undefined;
      if (found.length === 0) return { text: t.typeOne };
      return { text: t.missing(missing.length, largest), partly: true };
    }
    case "odds": {
      const text = whyUnfair(answer.n, given[0]);
      return text ? { text, rich: true, partly: true } : undefined;
    }
    case "choice": {
      const option = Number(given[0]);
      if (answer.correct()[option - 1]) return undefined;
      return { text: place.text.replies?.[option] ?? t.choose, rich: true };
    }
  }
}

/** Nothing, if the answer is right. */
export function mark(place: Place, given: string[]): Objection | undefined {
  const { value, error } = attempt(() => objectionTo(place, given));
  return error ? { text: errorText(error) } : value;
}

function labelled(label: string | undefined, value: string): string {
  if (!label) return value;
  // A label that asks, or has a colon of its own, runs on into its value.
  return `${label}${/[:?]/.test(label) ? "" : ":"} ${value}`;
}

/** The right answer, as rich text. */
export function solution({ step: { answer }, text: { labels } }: Place): string {
  const written = (all: Partition[]): string[] => all.map((parts) => partitionText(parts));
  switch (answer.kind) {
    case "numbers":
      return answer
        .values()
        .map((value, blank) => labelled(labels?.[blank], whole(value)))
        .join("; ");
    case "partition":
      return written(answer.anyOf()).join(t.or);
    case "collection":
      return written(engine.list(answer.n, answer.rules)).reverse().join("; ");
    case "odds":
      return oddsText(answer.n);
    case "choice":
      return labels?.[answer.correct().indexOf(true)] ?? "";
  }
}

/** Where the answer is one partition: the student's own if it is right, or else the first right one. */
export function answerShown(
  { step: { answer } }: Place,
  [text = ""]: string[],
): Partition | undefined {
  if (answer.kind !== "partition") return undefined;
  const given = attempt(() => readPartitionOf(answer.n, text)).value;
  return given && among(answer.anyOf(), given) ? given : answer.anyOf()[0];
}
