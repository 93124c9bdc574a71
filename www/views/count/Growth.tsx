// p(n) beside two upper bounds and the estimate of Hardy and Ramanujan.
import type { VNode } from "preact";
import { Choice } from "../../controls/Choice";
import { Facts } from "../../controls/Facts";
import { JobStatus } from "../../controls/JobStatus";
import { NumberField } from "../../controls/NumberField";
import { Slider } from "../../controls/Slider";
import { RichText } from "../../controls/Tex";
import { type Axis, Chart } from "../../draw/Chart";
import { Curve, Legend } from "../../draw/Curve";
import { Figure } from "../../draw/Figure";
import { limit } from "../../engine/local";
import type { GrowthPoint } from "../../engine/types";
import { useJob } from "../../engine/useJob";
import { choiceParam, numberParam } from "../../link/params";
import { useLink } from "../../link/useLink";
import { useAnnouncement } from "../../state/announce";
import { useClicker } from "../../state/presentation";
import { percent, roughly, scientific, whole } from "../../words/format";
import { words } from "./words";

export const params = {
  n: numberParam(30, { min: 2, max: () => limit("GROWTH") }),
  scale: choiceParam(["log", "linear"]),
};

/** The slider's stops. */
const SIZES = [5, 10, 15, 20, 30, 40, 50, 75, 100, 150, 200, 300, 500, 1000, 2000, 5000, 10_000];

const CURVES = [
  { key: "logCompositions", colour: "var(--series-2)", dash: "2 4" },
  { key: "logFibonacci", colour: "var(--series-4)", dash: "10 3 2 3" },
  { key: "logCount", colour: "var(--accent)", width: 3.5 },
  { key: "logEstimate", colour: "var(--series-1)", dash: "6 4" },
] as const;

function fromLogarithm(logarithm: number): string {
  if (logarithm < 9) return whole(10 ** logarithm);
  return scientific(10 ** (logarithm % 1), Math.floor(logarithm));
}

function Curves({ points, log }: { points: GrowthPoint[]; log: boolean }): VNode {
  const t = words().growth;
  const last = points.at(-1) as GrowthPoint;
  // The bounds leave through the top, or p(n) would lie flat along the axis.
  const highest = log
    ? Math.max(1, Math.min(last.logCompositions, 2.5 * last.logCount))
    : last.logCount + 0.25;
  const y: Axis = log ? { domain: [1, 10 ** highest], log } : { domain: [0, 10 ** highest] };
  return (
    <Chart
      height="100%"
      label={t.label(last.n)}
      x={{ domain: [log ? 1 : 0, last.n], whole: true, label: "n" }}
      y={y}
    >
      {(plot) =>
        CURVES.map(({ key, ...stroke }) => {
          const leaves = points.findIndex((point) => point[key] > highest);
          const shown = points.slice(0, leaves < 0 ? undefined : leaves + 1);
          const ceiling = log ? 308 : highest + 1;
          return (
            <Curve
              key={key}
              plot={plot}
              {...stroke}
              points={shown.map((point) => [point.n, 10 ** Math.min(point[key], ceiling)])}
            />
          );
        })
      }
    </Chart>
  );
}

function EstimateError({ points }: { points: GrowthPoint[] }): VNode {
  const t = words().growth;
  const last = points.at(-1) as GrowthPoint;
  const lowest = 10 ** Math.floor(Math.log10(last.estimateError));
  return (
    <Figure name={`estimate-error-${last.n}`} title={<h2>{t.errorTitle}</h2>}>
      <Chart
        height="15rem"
        label={`${t.errorTitle}. ${t.errorAt(last.n, percent(last.estimateError, 2))}`}
        x={{ domain: [0, last.n], whole: true, label: "n" }}
        y={{
          domain: [lowest, 1],
          log: true,
          format: (share) => percent(share, share < 0.01 ? 1 : 0),
        }}
      >
        {(plot) => (
          <Curve
            plot={plot}
            colour="var(--series-1)"
            points={points.map(({ n, estimateError }) => [n, estimateError])}
          />
        )}
      </Chart>
    </Figure>
  );
}

export function Growth(): VNode {
  const t = words().growth;
  const [{ n, scale }, update] = useLink(params);
  const job = useJob("growth", [n]);
  const points = job.latest;
  const last = points?.at(-1);
  const stop = Math.max(
    0,
    SIZES.findLastIndex((size) => size <= n),
  );
  const moveTo = (index: number, continuing = false): void =>
    update({ n: SIZES[index] ?? n }, continuing);
  const summary = last && t.errorAt(last.n, percent(last.estimateError, 2));
  useAnnouncement(summary);
  useClicker({ next: () => moveTo(stop + 1), back: () => moveTo(stop - 1) });
  const csv = (): (string | number | bigint)[][] => [
    [
      "n",
      "p(n)",
      ...CURVES.map(
        ({ key }) =>
          `log10 ${t.curves[key].replaceAll("$", "").replace("{", "(").replace("}", ")")}`,
      ),
      t.errorTitle,
    ],
    ...(points ?? []).map((point) => [
      point.n,
      point.count,
      ...CURVES.map(({ key }) => point[key]),
      point.estimateError,
    ]),
  ];

  return (
    <div class="with-aside">
      <div class="stack">
        <Figure
          kind="stage"
          name={`growth-${n}`}
          title={
            <Legend
              items={CURVES.map(({ key, ...stroke }) => ({
                ...stroke,
                label: <RichText text={t.curves[key]} />,
              }))}
            />
          }
          caption={t.captions[scale]}
          csv={csv}
        >
          <div class="count-plot">{points && <Curves points={points} log={scale === "log"} />}</div>
        </Figure>
        <div class="row">
          <NumberField
            label="n"
            width={5}
            param={params.n}
            value={n}
            onChange={(next) => update({ n: next })}
          />
          <Slider
            label={t.range}
            text={null}
            min={0}
            max={SIZES.length - 1}
            value={stop}
            onChange={moveTo}
          />
          <Choice
            hideLabel
            label={t.scale}
            options={t.scales}
            value={scale}
            onChange={(next) => update({ scale: next })}
          />
        </div>
        <JobStatus job={job} />
      </div>
      {points && last && (
        <div class="stack count-aside">
          <h2>{t.at(last.n)}</h2>
          <Facts
            facts={[
              [t.curves.logCount, last.logCount < 9 ? whole(last.count) : roughly(last.count)],
              [t.curves.logEstimate, fromLogarithm(last.logEstimate)],
              [t.curves.logFibonacci, fromLogarithm(last.logFibonacci)],
              [t.curves.logCompositions, fromLogarithm(last.logCompositions)],
            ]}
          />
          <EstimateError points={points} />
          <p class="small muted">{summary}</p>
        </div>
      )}
    </div>
  );
}
