// A chart of a feasible set: layers of curves or areas, each named in the legend.
import type { ComponentProps, VNode } from "preact";
import { Chart, type Plot } from "../../draw/Chart";
import { Curve, Legend, type LegendItem } from "../../draw/Curve";
import { Figure } from "../../draw/Figure";
import type { FeasibleSet, Point } from "../../engine/types";
import { Subject } from "./SetFrame";

export const OWN = { colour: "var(--first)" };
export const AREA = { colour: "color-mix(in srgb, var(--edge) 28%, transparent)", filled: true };

export type Layer = LegendItem & { curves: Point[][]; isResult?: boolean };

type SetChartProps = Pick<ComponentProps<typeof Figure>, "name" | "caption" | "csv"> &
  Partial<ComponentProps<typeof Chart>> &
  Pick<ComponentProps<typeof Chart>, "label" | "x" | "y"> & { set: FeasibleSet; layers: Layer[] };

function drawn({ curves, isResult, filled, label, ...stroke }: Layer, plot: Plot): VNode {
  const shape = (points: Point[]): VNode =>
    filled ? (
      <polygon points={points.map(([x, y]) => [plot.x(x), plot.y(y)]).join(" ")} />
    ) : (
      <Curve plot={plot} points={points} {...stroke} />
    );
  return (
    <g class={isResult ? "result" : undefined} style={{ fill: stroke.colour }}>
      {curves.map(shape)}
    </g>
  );
}

export function SetChart({ set, layers, label, x, y, children, ...figure }: SetChartProps): VNode {
  const named = layers.filter((layer) => layer.label && layer.curves.length > 0).reverse();
  const title = [<Subject key="set" set={set} />, <Legend key="legend" items={named} />];
  return (
    <Figure steady title={title} {...figure}>
      <Chart label={label} x={x} y={y}>
        {(plot) => [layers.map((layer) => drawn(layer, plot)), children?.(plot)]}
      </Chart>
    </Figure>
  );
}
