// What the engine finds true of a wrong answer. Where one finds nothing, it says nothing.
import { engine } from "../../engine/local";
import type { Fraction, Partition } from "../../engine/types";
import { exactChance, partitionText, roughly, whole } from "../../words/format";
import { words } from "./words";

/** Larger guesses are merely too large, and not worth the engine's time. */
const LARGEST_GUESS = 60;

const says = (): ReturnType<typeof words>["diagnosis"] => words().diagnosis;

export function repeats(parts: Partition): string | undefined {
  const part = parts.find((each, row) => each === parts[row + 1]);
  return part ? says().repeats(partitionText(parts), part) : undefined;
}

export function flipsTo(parts: Partition, wanted: Partition): string {
  return says().flipsTo(
    partitionText(parts),
    partitionText(engine.conjugate(parts)),
    partitionText(wanted),
  );
}

export function splitsTo(parts: Partition): string {
  const { image } = engine.bijection("glaisher", parts, { inverse: true });
  return says().splitsTo(partitionText(parts), partitionText(image));
}

export function movesTo(parts: Partition): string | undefined {
  const { image } = engine.franklin(parts);
  return image ? says().movesTo(partitionText(parts), partitionText(image)) : undefined;
}

/** What 9+8+5+3 becomes if its last row is spread over the others. */
export function wrongWay(parts: Partition): string | undefined {
  return String(parts) === "10,9,6" ? says().wrongWay : undefined;
}

export function leftOver(n: number): string | undefined {
  if (n > LARGEST_GUESS) return undefined;
  const { leftOver: parts } = engine.franklinPairing(n);
  return parts ? says().leavesOver(n, partitionText(parts)) : says().pairsOff(n);
}

export function againstMillion(n: number): string | undefined {
  if (n > LARGEST_GUESS ** 2) return undefined;
  const count = engine.count(n);
  return says().count(n, count < 1e12 ? whole(count) : roughly(count), count > 1e6);
}

export function indivisible(divisor: number, remainder: number): string | undefined {
  if (remainder > LARGEST_GUESS) return undefined;
  const tried = [0, 1, 2, 3].map((k) => divisor * k + remainder);
  const n = tried.find((each) => engine.count(each) % BigInt(divisor) !== 0n);
  return n === undefined ? undefined : says().indivisible(n, whole(engine.count(n)), divisor);
}

export function lessLikely(parts: Partition, chance: Fraction): string {
  return says().chance(partitionText(parts), exactChance(chance));
}
