import type { Fraction } from "./types";

/** For fractions whose two numbers each fit a float. */
export function asNumber({ numerator, denominator }: Fraction): number {
  return Number(numerator) / Number(denominator);
}
