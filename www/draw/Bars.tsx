// The page's one bar chart, and its bars for pictures that have axes of their own.

import type { ComponentChildren, ComponentProps, VNode } from "preact";
import { ARROWS } from "./arrows";
import { Chart, type Plot } from "./Chart";

export interface Bar {
  at: number;
  to: number;
  /** 0, unless it stands on another bar. */
  from?: number;
}

export interface BarSeries {
  bars: Bar[];
  /** A CSS colour; that of a cell by default. */
  colour?: string;
  /** As a share of the distance between neighbours. */
  width?: number;
  class?: string;
}

type Scales = Record<"x" | "y", (value: number) => number>;

/** One bar for each value, at 0, 1, 2, … */
export function barsOf(values: number[], first = 0): Bar[] {
  return values.map((to, place) => ({ at: first + place, to }));
}

/** All in one path, so that a thousand bars cost no more to update than one. */
export function Bars({ plot: { x, y }, ...series }: BarSeries & { plot: Scales }): VNode {
  const pitch = x(1) - x(0);
  // Gaps between hairlines would only shimmer.
  const width = pitch * (series.width ?? (pitch > 3 ? 0.8 : 1));
  const path = series.bars.map(({ at, from = 0, to }) => {
    const [left, base] = [(x(at) - width / 2).toFixed(1), y(from).toFixed(1)];
    return from === to ? "" : `M${left} ${base}V${y(to).toFixed(1)}h${width.toFixed(2)}V${base}z`;
  });
  return (
    <path class={`bars ${series.class ?? ""}`} style={{ fill: series.colour }} d={path.join("")} />
  );
}

type LevelsProps = Omit<BarSeries, "colour"> & { plot: Scales };

/** A stroke across each bar's place, at the height that a law gives it. */
export function Levels({ plot: { x, y }, bars, width = 1, ...rest }: LevelsProps): VNode {
  const path = bars.map(({ at, to }) => `M${x(at - width / 2)} ${y(to)}H${x(at + width / 2)}`);
  return <path class={`levels ${rest.class ?? ""}`} d={path.join("")} />;
}

/** One whole number on the x axis, chosen by a tap or the arrow keys. */
interface BarChoice {
  label: string;
  /** Absent while nothing is chosen. */
  value: number | undefined;
  onChange: (value: number) => void;
}

interface BarChartProps extends Omit<ComponentProps<typeof Chart>, "children"> {
  series: BarSeries[];
  choice?: BarChoice;
  /** Drawn over the bars. */
  children?: (plot: Plot) => ComponentChildren;
}

export function BarChart({ series, choice, children, ...axes }: BarChartProps): VNode {
  const [least, most] = [Math.ceil(axes.x.domain[0]) || 0, Math.floor(axes.x.domain[1])];
  const choose = (value: number): void => choice?.onChange(Math.max(least, Math.min(most, value)));
  const marks = (plot: Plot): VNode => {
    const { x, width, height, rem } = plot;
    const band = Math.max(x(1) - x(0), 0.5 * rem);
    return (
      <>
        {choice?.value !== undefined && (
          <rect class="chosen-band" x={x(choice.value) - band / 2} width={band} height={height} />
        )}
        {[...series.entries()].map(([place, each]) => (
          <Bars key={place} plot={plot} {...each} />
        ))}
        {children?.(plot)}
        {choice && (
          // biome-ignore lint/a11y/noStaticElementInteractions: the slider around it takes the keys
          <rect
            class="bar-target pointing screen-only"
            fill="transparent"
            width={width}
            height={height}
            onClick={({ currentTarget, clientX }) =>
              choose(Math.round(x.invert(clientX - currentTarget.getBoundingClientRect().left)))
            }
          />
        )}
      </>
    );
  };
  const chart = <Chart {...axes}>{marks}</Chart>;
  if (!choice) return chart;
  const { value = least } = choice;
  const ends: Record<string, number> = { Home: least, End: most };
  return (
    <div
      class="bar-choice"
      role="slider"
      tabIndex={0}
      aria-label={choice.label}
      aria-valuemin={least}
      aria-valuemax={most}
      aria-valuenow={value}
      onKeyDown={(event) => {
        const arrow = ARROWS[event.key];
        const next = arrow ? value + arrow[0] - arrow[1] : ends[event.key];
        if (next === undefined || event.altKey) return;
        event.preventDefault();
        choose(next);
      }}
    >
      {chart}
    </div>
  );
}
