// Lines in a chart, and the legend that names them.
import { line } from "d3-shape";
import type { ComponentChildren, VNode } from "preact";
import type { Plot } from "./Chart";

export interface Stroke {
  /** A CSS colour, such as `var(--series-1)`. */
  colour: string;
  /** An SVG dash pattern, so that colour is not the only signal. */
  dash?: string;
  width?: number;
}

function strokeStyle({ colour, dash, width = 2 }: Stroke): Record<string, string> {
  return { stroke: colour, strokeDasharray: dash ?? "none", strokeWidth: `${width / 16}rem` };
}

type CurveProps = Stroke & { plot: Plot; points: [x: number, y: number][] };

export function Curve({ plot, points, ...stroke }: CurveProps): VNode {
  const placed = points.map(([x, y]): [number, number] => [plot.x(x), plot.y(y)]);
  const path = line()
    .digits(1)
    .defined((point) => point.every(Number.isFinite))(placed);
  return <path class="curve" d={path ?? ""} style={strokeStyle(stroke)} />;
}

export interface LegendItem extends Stroke {
  label: ComponentChildren;
  /** Shows a filled patch instead of a line. */
  filled?: boolean;
}

export function Swatch({ filled, ...stroke }: Omit<LegendItem, "label">): VNode {
  return (
    <svg class="swatch" viewBox="0 0 24 12" aria-hidden="true">
      {filled ? (
        <rect x={5} width={14} height={12} rx={2} style={{ fill: stroke.colour }} />
      ) : (
        <path d="M0 6H24" style={strokeStyle(stroke)} />
      )}
    </svg>
  );
}

export function Legend({ items }: { items: LegendItem[] }): VNode {
  return (
    <ul class="legend">
      {items.map(({ label, ...swatch }) => (
        <li class="line" key={`${swatch.colour} ${swatch.dash} ${swatch.filled}`}>
          <Swatch {...swatch} />
          <span>{label}</span>
        </li>
      ))}
    </ul>
  );
}
