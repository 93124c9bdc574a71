import type { LabMeasure, LabTest, LabVerdict } from "../engine/types";
import { catalogue } from "../words/catalogue";
import type en from "../words/en/lab";
import { chance, listed, roughly } from "../words/format";
import { errorText, problemOf } from "../words/problems";

export const words = catalogue<typeof en>(import.meta.glob("/www/words/*/lab.ts", { eager: true }));

/** Why a sampler cannot draw. The engine's own English would name samplers by their ids. */
export function refusalText(error: Error): string {
  const code = problemOf(error)?.code;
  if (code === "takesNoRules") return words.noRules;
  return code === "takesOnlyLength" ? words.onlyLength : errorText(error);
}

export const measuresText = (measures: LabMeasure[]): string =>
  listed(measures.map((each) => words.measures[each]));

/** For a pass, the bias that it has ruled out. A single outcome leaves none to speak of. */
export function ruledOut({ finding, test }: LabVerdict): number | undefined {
  const passes = finding === "consistent" || finding === "measuresFit";
  return (passes && test?.largestBias) || undefined;
}

/** The measure that decided against a sampler, or those to which its pass is confined. */
export function basisText({ finding, tested, decisive }: LabVerdict): string | undefined {
  if (finding === "measuresFit") return words.testedOnly(measuresText(tested));
  return decisive && decisive !== "outcome" ? words.judgedBy(words.measures[decisive]) : undefined;
}

/** Verdicts that read alike, but for their numbers, have the same key. */
export const verdictKey = (verdict: LabVerdict): string =>
  `${verdict.finding} ${basisText(verdict)}`;

/** Of verdicts with one key, the one that claims least, and so is true of them all. */
export function weakest(verdicts: LabVerdict[]): LabVerdict | undefined {
  return verdicts.toSorted((one, other) => (ruledOut(other) ?? 0) - (ruledOut(one) ?? 0))[0];
}

/** The name of a figure, with the measure it is confined to, if any. */
export function ofMeasure(name: string, measure: LabMeasure): string {
  return measure === "outcome" ? name : `${name} (${words.measures[measure]})`;
}

/** An exact total variation. */
export const biasText = (bias: number): string => (bias > 0 ? chance(bias) : "0");

/** Of a watched source the tail is only a bound, and one near 1 says nothing. */
const saysNothing = ({ assessment, oneIn }: LabTest): boolean =>
  assessment.method === "watched" && oneIn < 2;

/** The p-value that the verdict follows from. */
export function tailText(test: LabTest): string {
  if (saysNothing(test)) return words.noEvidence;
  if (test.rarer) return `p < ${roughly(test.tail, 1)}`;
  return `p ${test.assessment.method === "watched" ? "≤" : "="} ${roughly(test.tail)}`;
}

/** The same in words. */
export function oddsText(test: LabTest): string {
  const { tail, oneIn, rarer, assessment } = test;
  if (saysNothing(test)) return words.odds.usual;
  if (assessment.method === "watched") return words.odds.watched(roughly(oneIn, 2));
  if (rarer) return words.odds.rarer(roughly(oneIn, 2));
  if (tail <= 0.1) return words.odds.oneIn(roughly(oneIn, 2));
  const inHundred = Math.round(100 * assessment.tail);
  return inHundred < 100 ? words.odds.inHundred(inHundred) : words.odds.nearlyAll;
}
