// What the engine finds true of a wrong answer. Where one finds nothing, it says nothing.
import { asNumber } from "../../engine/fraction";
import { engine } from "../../engine/local";
import type { Fraction, LawRow, Partition } from "../../engine/types";
import { exactChance, partitionText, roughly, whole } from "../../words/format";
import { words } from "./words";

/** Larger guesses are merely too large, and not worth the engine's time. */
const LARGEST_GUESS = 60;

export function repeats(parts: Partition): string | undefined {
  const part = parts.find((each, row) => each === parts[row + 1]);
  return part ? words.diagnosis.repeats(partitionText(parts), part) : undefined;
}

export function flipsTo(parts: Partition, wanted: Partition): string {
  return words.diagnosis.flipsTo(
    partitionText(parts),
    partitionText(engine.conjugate(parts)),
    partitionText(wanted),
  );
}

export function splitsTo(parts: Partition): string {
  const { image } = engine.bijection("glaisher", parts, { inverse: true });
  return words.diagnosis.splitsTo(partitionText(parts), partitionText(image));
}

export function movesTo(parts: Partition): string | undefined {
  const { image } = engine.franklin(parts);
  return image ? words.diagnosis.movesTo(partitionText(parts), partitionText(image)) : undefined;
}

/** What 9+8+5+3 becomes if its last row is spread over the others. */
export function wrongWay(parts: Partition): string | undefined {
  return String(parts) === "10,9,6" ? words.diagnosis.wrongWay : undefined;
}

export function leftOver(n: number): string | undefined {
  if (n > LARGEST_GUESS) return undefined;
  const { leftOver: parts } = engine.franklinPairing(n);
  return parts ? words.diagnosis.leavesOver(n, partitionText(parts)) : words.diagnosis.pairsOff(n);
}

export function againstMillion(n: number): string | undefined {
  if (n > LARGEST_GUESS ** 2) return undefined;
  const count = engine.count(n);
  return words.diagnosis.count(n, count < 1e12 ? whole(count) : roughly(count), count > 1e6);
}

export function indivisible(divisor: number, remainder: number): string | undefined {
  if (remainder > LARGEST_GUESS) return undefined;
  const tried = [0, 1, 2, 3].map((k) => divisor * k + remainder);
  const n = tried.find((each) => engine.count(each) % BigInt(divisor) !== 0n);
  return n === undefined
    ? undefined
    : words.diagnosis.indivisible(n, whole(engine.count(n)), divisor);
}

export const rowIn = (law: LawRow[], parts: Partition): LawRow =>
  law.find(({ outcome }) => String(outcome) === String(parts)) as LawRow;

export function likeliestOf(law: LawRow[]): Partition[] {
  const highest = Math.max(...law.map(asNumber));
  return law.filter((row) => asNumber(row) === highest).map(({ outcome }) => outcome);
}

export function lessLikely(parts: Partition, chance: Fraction): string {
  return words.diagnosis.chance(partitionText(parts), exactChance(chance));
}
