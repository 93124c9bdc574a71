// Where real counts stand in their feasible set, by each measure.
import type { VNode } from "preact";
import { type Fact, Facts } from "../../controls";
import type { Appraisal } from "../../engine/types";
import { revealed, useAnnouncement } from "../../state";
import { decimal, roughly } from "../../words/format";
import { Density, measureName } from "./Density";
import { MEASURES, type Measure } from "./link";
import { RankSize } from "./RankSize";
import type { Shown } from "./useData";
import { dataWords as t } from "./words";

/** Past this share on either side, a value counts as unusual. */
const TAIL = 0.025;

function standing(appraisal: Appraisal, measure: Measure): { brief: string; full: string } {
  const { observed, percentile } = appraisal[measure];
  if (observed === null || percentile === null) return { brief: "–", full: t.undefined };
  const value = roughly(observed, 3);
  if (measure === "evenness" && appraisal.set.zeros)
    return { brief: value, full: t.noVerdict(value) };
  const isUnusual = percentile < TAIL || percentile > 1 - TAIL;
  const brief = isUnusual ? t.unusual(value) : value;
  if (percentile % 1 === 0) return { brief, full: t.beyond(value, percentile === 1) };
  return {
    brief,
    full: t.standing(value, decimal(100 * percentile, isUnusual ? 1 : 0), isUnusual),
  };
}

export function Standings({ appraisal }: { appraisal: Appraisal }): VNode {
  const fact = (measure: Measure): Fact => [
    measureName(measure, appraisal.set.zeros),
    standing(appraisal, measure).brief,
    "result",
  ];
  return <Facts facts={MEASURES.map(fact)} />;
}

export function Appraised({ chart, ...shown }: Shown & { chart: Measure | "ranks" }): VNode {
  const { appraisal } = shown;
  const { set, ranks } = appraisal;
  const outside = ranks.filter(({ observed, low, high }) => observed < low || observed > high);
  const verdict = chart === "ranks" ? t.band(outside.length) : standing(appraisal, chart).full;
  const caption = revealed(verdict) ?? t.predict;
  useAnnouncement(caption);
  if (chart === "ranks") return <RankSize {...shown} caption={caption} />;
  return <Density set={set} measure={chart} {...appraisal[chart]} caption={caption} />;
}
