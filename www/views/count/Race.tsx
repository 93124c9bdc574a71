// The four methods against the clock. They run one after another, so that none slows another.
import type { VNode } from "preact";
import { BarChart, barsOf } from "../../draw/Bars";
import { Figure } from "../../draw/Figure";
import { engine } from "../../engine/local";
import type { CountingMethod, TimedCount } from "../../engine/types";
import { type Job, useWork } from "../../engine/useJob";
import { linkTo } from "../../link/address";
import { useAnnouncement } from "../../state";
import { roughly, whole } from "../../words/format";
import { METHODS, methodFor, nearestIn, STEP_SIZES } from "./sizes";
import { words } from "./words";

/** The quick ones first, so that there is something to see while the slow ones work. */
const RUNNING_ORDER = ["rademacher", "euler", "coins", "divisors"] as const;

type Results = Partial<Record<CountingMethod, TimedCount>>;

const largest = (method: CountingMethod): number => engine.methodLimit(method).max;

/** A time in a fitting unit. A `single` reading of the clock says nothing below a millisecond. */
export function duration(milliseconds: number, single = false): string {
  if (milliseconds >= 1000) return `${roughly(milliseconds / 1000, 2)} s`;
  if (milliseconds >= 1) return `${roughly(milliseconds, 2)} ms`;
  return single ? "< 1 ms" : `${roughly(milliseconds * 1000, 2)} µs`;
}

export function useRace(n: number, started: boolean): Job<Results> {
  return useWork(started ? n : null, async (call, report) => {
    const results: Results = {};
    for (const method of RUNNING_ORDER.filter((each) => n <= largest(each))) {
      results[method] = await call("timedCount", method, n);
      report.show({ ...results });
    }
    return results;
  });
}

export function Race({ n, job, title }: { n: number; job: Job<Results>; title: VNode }): VNode {
  const { methods, race: t } = words;
  const finished = Object.values(job.value ?? {});
  const agree = finished.every(({ digits }) => digits === finished[0]?.digits);
  const over = finished.length > 0 && !job.running && !job.stopped && !job.error;
  const verdict = over ? (agree ? t.agree(finished.length) : t.disagree) : undefined;
  useAnnouncement(verdict);
  const lanes = METHODS.map((method) => {
    const time = job.value?.[method]?.milliseconds;
    const waiting = n > largest(method) ? `n ≤ ${whole(largest(method))}` : "…";
    return { name: methods[method], time, text: time === undefined ? waiting : duration(time) };
  });
  const method = methodFor(n);
  const steps = { tab: "steps", method, n: String(nearestIn(STEP_SIZES[method], n)) } as const;
  const times = lanes.map(({ time }) => time ?? 0);
  return (
    <Figure
      steady
      name={`race-${n}`}
      title={title}
      caption={
        <>
          {verdict ?? t.hint} <a href={linkTo("count", steps)}>{t.watch}</a>
        </>
      }
      csv={() => [
        [t.method, "n", t.milliseconds],
        ...lanes.map(({ name, time }) => [name, n, time ?? null]),
      ]}
    >
      <BarChart
        label={lanes.map(({ name, text }) => `${name}: ${text}`).join(", ")}
        x={{ domain: [-0.5, 3.5], ticks: [0, 1, 2, 3], format: (lane) => t.lanes[lane] ?? "" }}
        y={{ domain: [0, 1.25 * Math.max(...times) || 1], ticks: [] }}
        series={[{ bars: barsOf(times), width: 0.6 }]}
      >
        {({ x, y, rem }) =>
          lanes.map(({ name, time = 0, text }, lane) => (
            <text key={name} text-anchor="middle" x={x(lane)} y={y(time) - 0.4 * rem}>
              {text}
            </text>
          ))
        }
      </BarChart>
    </Figure>
  );
}
