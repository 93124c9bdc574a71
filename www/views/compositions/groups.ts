// The sums by rows and by multiplying out, in words and formulas.
import type { Fact } from "../../controls";
import type { TupleSum, TupleTerm } from "../../engine/types";
import { revealed } from "../../state";
import { superscript } from "../../words/format";
import type { Summary } from "./link";
import { brief, equation, isLong } from "./terms";
import { words as t } from "./words";

const TERMS_IN_VIEW = 5;
/** A longer product or list of factorials loses its middle. */
const MOST_FACTORS = 5;

export type Groups = TupleSum & Pick<Summary, "n" | "k" | "r"> & { by: "rows" | "product" };

const power = (exponent: number): string => `x${superscript(exponent)}`;

function joined(items: string[], sign: string): string {
  return (items.length > MOST_FACTORS ? [...items.slice(0, 2), "…", items.at(-1)] : items).join(
    sign,
  );
}

export const firstEntry = ({ entries }: TupleTerm): number => entries[0]?.[0] ?? 0;

export const fallingEntries = ({ entries }: TupleTerm): number[] =>
  entries.flatMap(([entry, copies]) => Array(copies).fill(entry));

/** ψ of what the first entry leaves, or the multinomial coefficient. */
function formulaOf({ by, n, k }: Groups, term: TupleTerm): string {
  if (by === "rows") return `ψ(${n - firstEntry(term)},\u202f${k - 1})`;
  const factorials = term.entries.map(([, copies]) => `${copies}!`);
  return `${k}!/${factorials.length > 1 ? `(${joined(factorials, "·")})` : factorials}`;
}

function productOf(term: TupleTerm): string {
  const few = fallingEntries(term);
  const grouped = term.entries.map(([entry, copies]) =>
    copies > 1 ? `(${power(entry)})${superscript(copies)}` : power(entry),
  );
  return joined(few.length > MOST_FACTORS ? grouped : few.map(power), "·");
}

export function groupsTitle({ by, n, k, r, total }: Groups): string {
  const [count, sign] = [revealed(brief(total)) ?? "?", revealed(isLong(total)) ? "≈" : "="];
  if (by === "rows") return t.withoutBound(`ψ(${n},\u202f${k}) ${sign} ${count}`);
  const bracket = ["1", "x", power(r)].slice(0, r + 1).toSpliced(2, 0, ...(r > 2 ? ["…"] : []));
  return `(${bracket.join("+")})${superscript(k)} ${sign} … + ${count}·${power(n)} + …`;
}

export function groupCaption(groups: Groups, step: number): string {
  const { by, n, k, r, terms, total } = groups;
  const term = terms[step - 1];
  if (terms.length === 0) return t.empty(n, k, r);
  if (!term) return t.groups[by].opening(power(n));
  const ways = equation(formulaOf(groups, term), term.ways);
  const told =
    by === "rows"
      ? t.row(firstEntry(term), n - firstEntry(term), ways)
      : t.picks(productOf(term), ways);
  const isCutShort = step === terms.length && term.total < total;
  const sum = equation(`${brief(term.total - term.ways)} + ${brief(term.ways)}`, term.total);
  return `${told} ${isCutShort ? t.cutShort(step) : t.soFar(sum)}`;
}

/** The latest terms. */
export function groupFacts(groups: Groups, step: number): Fact[] {
  return groups.terms.slice(Math.max(0, step - TERMS_IN_VIEW), step).map((term) => {
    const name = groups.by === "rows" ? formulaOf(groups, term) : productOf(term);
    return [name, brief(term.ways)];
  });
}
