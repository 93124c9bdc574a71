// Reads the numbers and partitions that a student has typed.
import { withLineBreaks } from "../../controls/pastedLines";
import { cellCount } from "../../draw/geometry";
import { attempt, engine } from "../../engine/local";
import type { Partition } from "../../engine/types";
import { partitionText, shortened } from "../../words/format";
import { words as t } from "./words";

export function readSigned(text: string): bigint {
  if (text.includes("/")) throw new Error(t.wholeNumber);
  const unsigned = text.trim().replace(/^[-−–]\s*(?=\d)/, "");
  return (unsigned === text.trim() ? 1n : -1n) * engine.parseBigNumber(unsigned);
}

export function readPartitionOf(n: number, text: string): Partition {
  if (!text.trim()) throw new Error(t.typeOne);
  const parts = engine.parse(withLineBreaks(text));
  if (cellCount(parts) === n) return parts;
  if (parts.length === 1) throw new Error(t.notACount(n));
  throw new Error(t.wrongSum(shortened(partitionText(parts), 30), cellCount(parts), n));
}

export const among = (all: Partition[], parts: Partition): boolean =>
  all.some((each) => String(each) === String(parts));

/** The partitions of a collection so far. A text that cannot be read is left out. */
export function collected(given: string[]): Partition[] {
  return given.flatMap((text) =>
    [attempt(() => engine.parse(text)).value].filter((parts) => parts !== undefined),
  );
}
