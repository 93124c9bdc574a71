// The product that a link describes.

import { engine, limit } from "../../engine/local";
import type { SeriesFactor } from "../../engine/types";
import {
  bigNumberParam,
  choiceParam,
  numberParam,
  optionalParam,
  type Param,
} from "../../link/params";
import type { QueryOf } from "../../link/routes";
import type { LinkState, UpdateLink } from "../../link/useLink";

export type Stamp = Extract<SeriesFactor, { kind: "copies" }>;

export const stamp = (value: number, copies: number | null): Stamp => ({
  kind: "copies",
  value,
  copies,
});
const chosenExponents = (exponents: number[]): SeriesFactor => ({ kind: "exponents", exponents });

const largestNumber = (): number => limit("SERIES_NUMBER");
export const valueParam = numberParam(1, { min: 1, max: largestNumber });
export const degreeParam = numberParam(0, { max: () => limit("SERIES_DEGREE") });
const countParam = numberParam(0, { max: largestNumber });

/** Empty text, or a word for "any number", is `null`. */
export function readCopies(text: string): number | null {
  return /^(|∞|\*|any|inf|beliebig)$/i.test(text.trim()) ? null : countParam.read(text);
}

export function readExponents(text: string): number[] {
  return text
    .split(/[\s,;+]+/)
    .filter(Boolean)
    .map(countParam.read);
}

/** Throws the engine's refusal, if it has one. */
function checked<Factors extends SeriesFactor[]>(factors: Factors): Factors {
  engine.seriesDegree(factors);
  return factors;
}

export function checkedExponents(lists: number[][]): number[][] {
  checked(lists.map(chosenExponents));
  return lists;
}

/** `1:6,5:5,10`: value and copies, or a value alone for any number of copies. */
const stockParam: Param<Stamp[]> = {
  initial: [],
  read: (text) =>
    checked(
      text.split(",").map((item) => {
        const [value = "", ...copies] = item.split(":");
        return stamp(valueParam.read(value), readCopies(copies.join(":")));
      }),
    ),
  write: (stock) =>
    stock.map(({ value, copies }) => (copies === null ? value : `${value}:${copies}`)).join(","),
};

/** `1,3,5;2,4,6`: the exponents of each factor. */
const exponentsParam: Param<number[][]> = {
  initial: [
    [1, 3, 5],
    [2, 4, 6],
  ],
  read: (text) => checkedExponents(text.split(";").map(readExponents)),
  write: (lists) => lists.join(";"),
};

const zParam = choiceParam(["1", "z", "-1"]);

export const partsParam = numberParam(8, { min: 1, max: () => limit("SERIES_FACTORS") });

export const params = {
  kind: choiceParam(["stamps", "coins", "distinct", "copies", "unlimited", "odd", "free"]),
  stock: optionalParam(stockParam),
  parts: optionalParam(partsParam),
  d: numberParam(2, { min: 1, max: largestNumber }),
  factors: exponentsParam,
  z: { ...zParam, read: (text: string) => zParam.read(text.replace("−", "-")) },
  n: optionalParam(degreeParam),
  k: optionalParam(degreeParam),
  upto: optionalParam(degreeParam),
  step: optionalParam(numberParam(0)),
  way: optionalParam(bigNumberParam(0n)),
};

declare module "../../link/routes" {
  interface Routes {
    series: QueryOf<typeof params>;
  }
}

export type State = LinkState<typeof params>;
export type Update = UpdateLink<typeof params>;
export type Kind = State["kind"];

const STOCKS = {
  stamps: [stamp(1, 6), stamp(5, 5), stamp(10, 3), stamp(20, 2), stamp(50, 1)],
  coins: [1, 2, 5, 10, 20, 50].map((value) => stamp(value, null)),
};

const USUAL_TOTALS: Partial<Record<Kind, number>> = { stamps: 85, coins: 100, free: 7 };

export type Rule = Exclude<Kind, keyof typeof STOCKS | "free">;

export function isStock(kind: Kind): kind is keyof typeof STOCKS {
  return kind in STOCKS;
}

/** The kind, if it is one of the four that count partitions. */
export function ruleOf(kind: Kind): Rule | undefined {
  return isStock(kind) || kind === "free" ? undefined : kind;
}

/** Unless the user has set it, it rises with n, so that no partition of n is left out. */
export function largestPart({ parts, n }: Pick<State, "parts" | "n">): number {
  return parts ?? Math.min(Math.max(partsParam.initial, n ?? 0), limit("SERIES_FACTORS"));
}

export interface Product {
  factors: SeriesFactor[];
  /** The chosen power of q. */
  total: number;
  /** The highest power shown. */
  shown: number;
  /**
   * Set if the product stops before its rule does: the lowest power that a further factor would
   * change.
   */
  unsettled?: number;
}

export function stockOf(kind: keyof typeof STOCKS, { stock }: State): Stamp[] {
  return stock ?? STOCKS[kind];
}

function factorsOf(state: State): SeriesFactor[] {
  const { kind, d } = state;
  if (isStock(kind)) return stockOf(kind, state);
  if (kind === "free") return state.factors.map(chosenExponents);
  const copies = { distinct: 1, copies: d, unlimited: null, odd: null }[kind];
  const values = Array.from({ length: largestPart(state) }, (_, index) => index + 1);
  return values
    .filter((value) => kind !== "odd" || value % 2 === 1)
    .map((value) => stamp(value, copies));
}

export function productOf(state: State): Product {
  const { kind } = state;
  const parts = largestPart(state);
  const factors = factorsOf(state);
  const total = state.n ?? USUAL_TOTALS[kind] ?? parts;
  const degree = engine.seriesDegree(factors) ?? Infinity;
  const byRule = ruleOf(kind) !== undefined;
  // A short product is shown whole. A long one's middle would dwarf the powers that matter.
  const usual = degree <= (byRule ? 40 : 200) ? degree : byRule ? Math.max(parts, 12) : 100;
  const unsettled = parts + (kind === "odd" && parts % 2 === 1 ? 2 : 1);
  return {
    factors,
    total,
    shown: Math.max(state.upto ?? usual, total),
    unsettled: byRule ? unsettled : undefined,
  };
}
