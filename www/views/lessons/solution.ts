// A step's right answer, for showing.
import { attempt, engine } from "../../engine/local";
import type { Partition } from "../../engine/types";
import { partitionText, whole } from "../../words/format";
import type { Place } from "./lesson";
import { oddsText } from "./odds";
import { among, readPartitionOf } from "./typed";
import { words as t } from "./words";

function labelled(label: string | undefined, value: string): string {
  if (!label) return value;
  // "Even: 4", but "with 3? 3": a label with a question mark or a colon gets no further colon.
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
