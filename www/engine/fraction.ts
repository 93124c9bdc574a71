import type { Fraction } from "./types";

/** A float overflows at 256 hexadecimal digits. */
const MOST_DIGITS = 200;

export function asNumber({ numerator, denominator }: Fraction): number {
  const dropped = BigInt(4 * Math.max(0, denominator.toString(16).length - MOST_DIGITS));
  return Number(numerator >> dropped) / Number(denominator >> dropped);
}
