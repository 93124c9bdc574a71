import type { ChiSquare, LabMeasure, LabVerdict } from "../engine/types";
import { catalogue } from "../words/catalogue";
import type en from "../words/en/lab";
import { decimal, listed } from "../words/format";
import { errorText, problemOf } from "../words/problems";

export const words = catalogue<typeof en>(import.meta.glob("/www/words/*/lab.ts", { eager: true }));

/** Why a sampler cannot draw. The engine's own English would name samplers by their ids. */
export function refusalText(error: Error): string {
  const code = problemOf(error)?.code;
  if (code === "takesNoRules") return words.noRules;
  return code === "takesOnlyLength" ? words.onlyLength : errorText(error);
}

/** The measure that decided against a sampler, or those to which its test was confined. */
export function basisText({ finding, tested, decisive }: LabVerdict): string | undefined {
  if (finding === "measuresFit")
    return words.testedOnly(listed(tested.map((each) => words.measures[each])));
  return decisive && finding !== "consistent"
    ? words.judgedBy(words.measures[decisive])
    : undefined;
}

/** The same, where whole outcomes go without saying. */
export function shortBasis(verdict: LabVerdict): string | undefined {
  return verdict.decisive === "outcome" ? undefined : basisText(verdict);
}

/** The name of a figure, with the measure it is confined to, if any. */
export function ofMeasure(name: string, measure: LabMeasure): string {
  return measure === "outcome" ? name : `${name} (${words.measures[measure]})`;
}

/** The p-value of a test. */
export function tailText(tail: number): string {
  // Low enough to mean "biased" even when it is multiplied by the number of tests.
  if (tail < 1e-6) return "p < 10⁻⁶";
  return `p = ${tail < 0.01 ? decimal(tail, tail < 1e-3 ? 6 : 4) : decimal(tail, 2)}`;
}

/** Says so if the test pooled cells, because its statistic then does not follow from them singly. */
export function poolingText({ degrees }: ChiSquare, cells: number): string | undefined {
  return degrees > 0 && degrees + 1 < cells ? words.pooled(degrees + 1) : undefined;
}
