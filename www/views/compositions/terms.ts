// Inclusion–exclusion in words and formulas, up to the term that has been reached.
import type { Fact } from "../../controls";
import type { InclusionTerm } from "../../engine/types";
import { revealed } from "../../state";
import { roughly, whole } from "../../words/format";
import type { Summary } from "./link";
import { words as t } from "./words";

const TERMS_IN_VIEW = 3;

export const isLong = (value: bigint): boolean => String(value).length > 9;
export const brief = (value: bigint): string => (isLong(value) ? roughly(value) : whole(value));

/**
 * "left = value", or "left ≈ value" if the value is long enough to be rounded. The caller must not
 * round anything in `left` unless the value is rounded too.
 */
export const equation = (left: string, value: bigint): string =>
  isLong(value)
    ? `${left} ≈ ${brief(value)}`
    : `${left} = ${brief(value)}`.replaceAll(" ", "\u00a0");

const termText = ({ choices, ways }: InclusionTerm, j: number): string =>
  `${j % 2 ? "−" : "+"} ${brief(choices)} · ${brief(ways)}`;

export function captionOf({ n, k, r, count, terms }: Summary, step: number): string {
  const [before, term] = [terms[step - 1], terms[step]];
  if (!before || !term) return revealed(`${t.step(0, r)} ${brief(term?.total ?? 0n)}`) ?? t.predict;
  if (count === 0n && step === terms.length - 1) return t.empty(n, k, r);
  const rounded = [before.total, term.choices, term.ways, term.total].some(isLong);
  const sum = `${brief(before.total)} ${termText(term, step)} ${rounded ? "≈" : "="} ${brief(term.total)}`;
  return `${t.step(step, r)} ${rounded ? sum : sum.replaceAll(" ", "\u00a0")}`;
}

/** The latest terms, each with the sum so far. */
export function termFacts({ k, terms }: Summary, step: number): Fact[] {
  const reached = [...terms.entries()].slice(Math.max(0, step + 1 - TERMS_IN_VIEW), step + 1);
  return reached.map(([j, { rest, total }]) => {
    const factor = j === 0 ? "" : `{}${j % 2 ? "-" : "+"}\\tbinom{${k}}{${j}}\\,`;
    const kind = step === 0 ? "result" : undefined;
    return [`$${factor}\\psi(${rest},${k})$`, `${j > 0 ? "→ " : ""}${brief(total)}`, kind];
  });
}
