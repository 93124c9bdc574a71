// Real counts, largest first, against the median and central band of their feasible set.
import type { VNode } from "preact";
import type { Plot } from "../../draw/Chart";
import { samplerStroke } from "../../draw/samplerStroke";
import type { Point, RankBand } from "../../engine/types";
import type { CsvValue } from "../../export/download";
import { AREA, type Layer, OWN, SetChart } from "./SetChart";
import type { Shown } from "./useData";
import { dataWords as t } from "./words";

const MEDIAN = { colour: samplerStroke("unrank").colour, dash: "6 4" };
/** Counts that span more than this factor, over many ranks, are easier to read on a log scale. */
const WIDEST_LINEAR = 100;
const MOST_DOTS = 80;

export function RankSize({ appraisal, labels, caption }: Shown & { caption: string }): VNode {
  const { set, ranks } = appraisal;
  const sizes = ranks.flatMap(({ observed, low, high }) => [observed, low, high]);
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
  const log = least > 0 && most / least > WIDEST_LINEAR && ranks.length > 30;
  const along = (key: keyof RankBand): Point[] => ranks.map((band, rank) => [rank + 1, band[key]]);
  const band = [...along("high"), ...along("low").reverse()];
  const layers: Layer[] = [
    { ...AREA, label: t.central, curves: [band], isResult: true },
    { ...MEDIAN, label: t.median, curves: [along("median")], isResult: true },
    { ...OWN, label: t.yours, curves: [along("observed")] },
  ];
  const names = ranks.map(({ place }) => labels[place] ?? "");
  const longest = Math.max(...names.map((name) => name.length));
  const dots = ({ x, y, width, rem }: Plot): VNode[] =>
    along("observed").map(([rank, count], at) => (
      <g
        key={rank}
        class="feasible-own"
        transform={`translate(${x(rank)} ${y(count)})`}
        text-anchor="middle"
      >
        <title>{`${names[at]} ${count}`}</title>
        <circle r={0.26 * rem} />
        {width / ranks.length > longest * 0.42 * rem && <text y={-0.65 * rem}>{names[at]}</text>}
      </g>
    ));
  // The quantiles lie between whole numbers in steps of 0.025, so three decimals are exact.
  const row = ({ observed, low, median, high }: RankBand, at: number): CsvValue[] => {
    const quantiles = [low, median, high].map((quantile) => Number(quantile.toFixed(3)));
    return [at + 1, names[at] ?? "", observed, ...quantiles];
  };
  const domain: Point = log ? [least, most * 1.2] : [0, most * 1.1];
  return (
    <SetChart
      {...{ set, layers, caption }}
      name="rank-size"
      csv={() => [t.rankColumns, ...ranks.map(row)]}
      label={t.chart}
      x={{ domain: [0.5, ranks.length + 0.5], whole: true, label: t.rank }}
      y={{ domain, log, whole: true, label: log ? t.countLog : t.count }}
    >
      {ranks.length <= MOST_DOTS ? dots : undefined}
    </SetChart>
  );
}
