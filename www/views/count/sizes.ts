// The n that each part of the view takes, and how it is carried from one part to the next.
import { attempt, engine, limit } from "../../engine/local";
import { address } from "../../link/address";
import { type NumberParam, numberParam } from "../../link/params";
import { toast } from "../../state";
import { words } from "./words";

export const METHODS = ["coins", "euler", "divisors", "rademacher"] as const;
export type Method = (typeof METHODS)[number];

export const STEP_SIZES = {
  coins: numberParam(8, { min: 1, max: 20 }),
  euler: numberParam(12, { min: 1, max: () => limit("COUNTING_STEPS") }),
  divisors: numberParam(8, { min: 1, max: 40 }),
  rademacher: numberParam(200, { min: 2, max: () => limit("RADEMACHER_STEPS") }),
};

/** The first method that can show all its steps to p(n). */
export function methodFor(n: number): Method {
  return METHODS.find((method) => n <= STEP_SIZES[method].bounds()[1]) ?? "rademacher";
}

export function nearestIn(param: NumberParam, n: number): number {
  const [least, most] = param.bounds();
  return Math.max(least, Math.min(most, n));
}

/** An n that a part could not take is kept for the next, until the user changes it. */
let standIn: { shown: string; wanted: number } | undefined;

export function forgetSize(): void {
  standIn = undefined;
}

/** The n that the user has chosen, if any. */
export function chosenSize(): number | undefined {
  const { n } = address.peek().query;
  if (standIn && n === standIn.shown) return standIn.wanted;
  return n === undefined ? undefined : attempt(() => engine.parseNumber(n)).value;
}

/** The link's n for a part that takes `param`. If that is not the chosen n, the user is told. */
export function carrySize(param: NumberParam): string | undefined {
  const wanted = chosenSize();
  if (wanted === undefined) return undefined;
  const shown = nearestIn(param, wanted);
  standIn = { shown: String(shown), wanted };
  if (shown !== wanted) toast(words.outOfRange(...param.bounds()));
  return standIn.shown;
}
