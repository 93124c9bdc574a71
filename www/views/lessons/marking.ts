// Compares what a student wrote with what the engine works out, and says what is true of it.
import { attempt, engine } from "../../engine/local";
import { shortened, whole } from "../../words/format";
import { errorText } from "../../words/problems";
import type { AnswerOf, Place } from "./lesson";
import { whyUnfair } from "./odds";
import { among, collected, readPartitionOf, readSigned } from "./typed";
import { words as t } from "./words";

/** Why an answer is not right yet. */
export interface Objection {
  text: string;
  /** Whether `text` is rich text. One that may quote what the student typed must stay plain. */
  rich?: boolean;
  /** Some of the answer is right. */
  partly?: boolean;
}

/** Adds the step's hint, unless the diagnosis has a second sentence with advice of its own. */
function withHint(diagnosis: string | undefined, { text }: Place): string {
  return diagnosis && /[.?] /.test(diagnosis) ? diagnosis : `${diagnosis ?? ""} ${text.hint}`;
}

function wrongNumbers(
  answer: AnswerOf<"numbers">,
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
