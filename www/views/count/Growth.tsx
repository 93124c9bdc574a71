// p(n) beside two upper bounds and the estimate of Hardy and Ramanujan.
import type { VNode } from "preact";
import { Choice, Facts, NumberField, RichText, Slider } from "../../controls";
import { type Axis, Chart } from "../../draw/Chart";
import { Curve, Legend } from "../../draw/Curve";
import { Figure } from "../../draw/Figure";
import { limit } from "../../engine/local";
import type { GrowthPoint } from "../../engine/types";
import { useJob } from "../../engine/useJob";
import { Frame, type FrameProps } from "../../frame/Frame";
import { choiceParam, numberParam } from "../../link/params";
import { useLink } from "../../link/useLink";
import { resultsHidden, revealed, useAnnouncement, useClicker } from "../../state";
import { percent, roughly, scientific, whole } from "../../words/format";
import { words } from "./words";

export const params = {
  n: numberParam(30, { min: 2, max: () => limit("GROWTH") }),
  scale: choiceParam(["log", "linear", "error"]),
};

/** The slider's stops. */
const SIZES = [5, 10, 15, 20, 30, 40, 50, 75, 100, 150, 200, 300, 500, 1000, 2000, 5000, 10_000];

/** The two bounds come first. */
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
  const t = words.growth;
  const last = points.at(-1) as GrowthPoint;
  // The bounds leave through the top, or p(n) would lie flat along the axis.
  const highest = log
    ? Math.max(1, Math.min(last.logCompositions, 2.5 * last.logCount))
    : last.logCount + 0.25;
  const y: Axis = log ? { domain: [1, 10 ** highest], log } : { domain: [0, 10 ** highest] };
  return (
    <Chart
      label={revealed(t.label(last.n)) ?? t.ask}
      x={{ domain: [log ? 1 : 0, last.n], whole: true, label: "n" }}
      y={y}
    >
      {(plot) =>
        (revealed(CURVES) ?? CURVES.slice(0, 2)).map(({ key, ...stroke }) => {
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
  const last = points.at(-1) as GrowthPoint;
  const lowest = 10 ** Math.floor(Math.log10(last.estimateError));
  const errors = points.map(({ n, estimateError }): [number, number] => [n, estimateError]);
  return (
    <Chart
      label={words.growth.errorTitle}
      x={{ domain: [0, last.n], whole: true, label: "n" }}
      y={{
        domain: [lowest, 1],
        log: true,
        format: (share) => percent(share, share < 0.01 ? 1 : 0),
      }}
    >
      {(plot) => revealed(<Curve plot={plot} colour="var(--series-1)" points={errors} />)}
    </Chart>
  );
}

function csv(points: GrowthPoint[]): (string | number | bigint)[][] {
  const t = words.growth;
  const plain = (tex: string): string => tex.replaceAll("$", "").replace(/\{(.*)\}/, "($1)");
  return [
    ["n", "p(n)", ...CURVES.map(({ key }) => `log10 ${plain(t.curves[key])}`), t.errorTitle],
    ...points.map((at) => [at.n, at.count, ...CURVES.map(({ key }) => at[key]), at.estimateError]),
  ];
}

const countText = (at: GrowthPoint): string =>
  at.logCount < 9 ? whole(at.count) : roughly(at.count);

function Values({ at }: { at: GrowthPoint }): VNode {
  const t = words.growth;
  return (
    <Facts
      facts={[
        ["$n$", whole(at.n)],
        [t.curves.logCount, countText(at), "result"],
        [t.curves.logEstimate, fromLogarithm(at.logEstimate), "result"],
        [t.tooHighBy, percent(at.estimateError, 2), "result"],
        [t.curves.logFibonacci, fromLogarithm(at.logFibonacci)],
        [t.curves.logCompositions, fromLogarithm(at.logCompositions)],
      ]}
    />
  );
}

export function Growth(frame: FrameProps<string>): VNode {
  const t = words.growth;
  const [{ n, scale }, update, bind] = useLink(params);
  const job = useJob("growth", [n]);
  const points = job.latest ?? [];
  const last = points.at(-1);
  const stop = SIZES.filter((size, index) => index > 0 && size <= n).length;
  const moveTo = (index: number, continuing = false): void =>
    update({ n: SIZES[index] ?? n }, continuing);
  const error = last && t.errorAt(last.n, percent(last.estimateError, 2));
  useAnnouncement(revealed(error));
  useClicker({ next: () => moveTo(stop + 1), back: () => moveTo(stop - 1) });
  // The side column is out of sight on a phone and at the projector.
  const reached = last
    ? `p(${whole(last.n)}) ${last.logCount < 9 ? "=" : "≈"} ${countText(last)}.`
    : "";
  const legend = CURVES.map((each) => ({ ...each, label: <RichText text={t.curves[each.key]} /> }));

  return (
    <Frame
      {...frame}
      job={job}
      picture={
        <Figure
          steady
          name={`growth-${scale}-${n}`}
          title={
            scale === "error" ? <h2 class="small">{t.errorTitle}</h2> : <Legend items={legend} />
          }
          caption={
            resultsHidden.value
              ? t.ask
              : scale === "error"
                ? error
                : `${reached} ${t.captions[scale]}`
          }
          csv={() => csv(points)}
        >
          {last && scale === "error" && <EstimateError points={points} />}
          {last && scale !== "error" && <Curves points={points} log={scale === "log"} />}
        </Figure>
      }
      controls={
        <>
          <NumberField label="n" width={5} {...bind("n")} />
          <Slider label={t.range} min={0} max={SIZES.length - 1} value={stop} onChange={moveTo} />
          <Choice hideLabel label={t.scale} options={t.scales} {...bind("scale")} />
        </>
      }
      side={last ? <Values at={last} /> : " "}
    />
  );
}
