// Real counts, largest first, against the median and central band of their feasible set.
import type { VNode } from "preact";
import { Chart, type Plot } from "../../draw/Chart";
import { Curve, Legend } from "../../draw/Curve";
import { Figure } from "../../draw/Figure";
import type { Appraisal, RankBand } from "../../engine/types";
import { AREA_COLOUR, SAMPLE_STROKE } from "./Density";
import { dataWords } from "./dataWords";

const MEDIAN = { colour: SAMPLE_STROKE.colour, dash: "6 4" };
const OWN = { colour: "var(--first)" };
/** Counts that span more than this factor, over many ranks, are easier to read on a log scale. */
const WIDEST_LINEAR = 100;
const MOST_DOTS = 80;

/** The quantiles lie between whole numbers in steps of 0.025, so three decimals are exact. */
function withoutNoise(quantile: number): number {
  return Number(quantile.toFixed(3));
}

export function bandSummary({ set, ranks }: Appraisal): string {
  const outside = ranks.filter(({ observed, low, high }) => observed < low || observed > high);
  return dataWords().band(set.total, set.parts, outside.length);
}

export function RankSize({ appraisal, labels }: { appraisal: Appraisal; labels: string[] }): VNode {
  const t = dataWords();
  const { ranks } = appraisal;
  const sizes = ranks.flatMap(({ observed, low, high }) => [observed, low, high]);
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
  const log = least > 0 && most / least > WIDEST_LINEAR && ranks.length > 30;
  const along = (pick: (band: RankBand) => number): [number, number][] =>
    ranks.map((band, rank) => [rank + 1, pick(band)]);
  const labelOf = ({ place }: RankBand): string => labels[place] ?? "";
  const longest = Math.max(...ranks.map((band) => labelOf(band).length));

  const marks = (plot: Plot): VNode => {
    const outline = [...along(({ high }) => high), ...along(({ low }) => low).reverse()];
    const hasRoom = plot.width / ranks.length > longest * 0.42 * plot.rem;
    return (
      <>
        <polygon
          style={{ fill: AREA_COLOUR }}
          points={outline.map(([x, y]) => [plot.x(x), plot.y(y)]).join(" ")}
        />
        <Curve plot={plot} points={along(({ median }) => median)} {...MEDIAN} />
        <Curve plot={plot} points={along(({ observed }) => observed)} {...OWN} />
        {ranks.length <= MOST_DOTS &&
          ranks.map((band, rank) => (
            <g
              key={band.place}
              class="feasible-own"
              transform={`translate(${plot.x(rank + 1)} ${plot.y(band.observed)})`}
            >
              <title>{`${labelOf(band)} ${band.observed}`}</title>
              <circle r={0.26 * plot.rem} />
              {hasRoom && <text y={-0.65 * plot.rem}>{labelOf(band)}</text>}
            </g>
          ))}
      </>
    );
  };
  const legend = [
    { ...OWN, label: t.yours },
    { ...MEDIAN, label: t.median },
    { filled: true, colour: AREA_COLOUR, label: t.central },
  ];
  return (
    <Figure
      kind="stage"
      name="rank-size"
      title={<Legend items={legend} />}
      caption={bandSummary(appraisal)}
      csv={() => [
        t.rankColumns,
        ...ranks.map((band, rank) => [
          rank + 1,
          labelOf(band),
          band.observed,
          ...[band.low, band.median, band.high].map(withoutNoise),
        ]),
      ]}
    >
      <Chart
        label={`${t.chart} ${bandSummary(appraisal)}`}
        height="100%"
        x={{ domain: [0.5, ranks.length + 0.5], whole: true, label: t.rank }}
        y={{
          domain: log ? [least, most * 1.2] : [0, most * 1.1],
          log,
          whole: true,
          label: log ? t.countLog : t.count,
        }}
      >
        {marks}
      </Chart>
    </Figure>
  );
}
