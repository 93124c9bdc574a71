// Sorts a class's answers. What is shown is written anew from what the engine has read.
import { attempt, engine } from "../../engine/local";
import { words as labWords } from "../../lab/words";
import type { Place } from "../../views/lessons/lesson";
import { mark } from "../../views/lessons/marking";
import { whyUnfair } from "../../views/lessons/odds";
import { collected, readSigned } from "../../views/lessons/typed";
import { type Language, language } from "../../words/catalogue";
import { partitionText, shortened, whole } from "../../words/format";
import { words as t } from "../words";

const LONGEST_LABEL = 48;

export interface Reading {
  /** Rich text, with nothing in it that a student typed. */
  label: string;
  isRight: boolean;
}

function labelOf({ step: { answer }, text }: Place, given: string[]): string | undefined {
  const [first = ""] = given;
  if (answer.kind === "choice") return text.labels?.[Number(first) - 1];
  if (answer.kind === "odds")
    return labWords.proofs[whyUnfair(answer.n, first) ? "biased" : "fair"];
  if (answer.kind === "collection") {
    // A page sends plain sums here. Powers could stand for millions of parts each.
    return given.every((sum) => /^[\d+]+$/.test(sum))
      ? t.found(collected(given).length)
      : undefined;
  }
  const label =
    answer.kind === "partition"
      ? partitionText(engine.parse(first))
      : given.map((blank) => (blank.trim() ? whole(readSigned(blank)) : "?")).join("; ");
  return shortened(label, LONGEST_LABEL);
}

/** Each answer is read once, however often the class's others change. */
const readings = new WeakMap<string[], Partial<Record<Language, Reading>>>();

export function readAnswer(place: Place, given: string[]): Reading {
  const known = readings.get(given)?.[language.value];
  if (known) return known;
  const label = attempt(() => labelOf(place, given)).value;
  const reading = { label: label || t.unreadable, isRight: Boolean(label) && !mark(place, given) };
  readings.set(given, { [language.value]: reading });
  return reading;
}

/** A yes, a no, a number or a sum. Any other prediction is free text. */
export function predictionLabel(prediction: string): string | undefined {
  const text = prediction.toLowerCase().replace(/\s|[.!?]+$/g, "");
  if (/^(yes|ja)$/.test(text)) return t.yes;
  if (/^(no|nein)$/.test(text)) return t.no;
  if (!/^\d{1,12}(\+\d{1,3}){0,12}$/.test(text) || /\d\s+\d/.test(prediction)) return undefined;
  return text.includes("+")
    ? attempt(() => partitionText(engine.parse(text))).value
    : whole(Number(text));
}

/** How often each label comes, the commonest first. */
export function spreadOf(labels: string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const label of labels) counts.set(label, (counts.get(label) ?? 0) + 1);
  return new Map([...counts].sort(([, one], [, other]) => other - one));
}
