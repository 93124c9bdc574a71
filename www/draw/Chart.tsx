// Axes and a grid around marks that the caller draws.

import { type ScaleContinuousNumeric, scaleLinear, scaleLog } from "d3-scale";
import type { ComponentChildren, VNode } from "preact";
import { useId } from "preact/hooks";
import { roughly, superscript } from "../words/format";
import { inPixels, useSize } from "./useSize";

export interface Axis {
  domain: [number, number];
  label?: string;
  log?: boolean;
  /** Ticks at whole numbers only. */
  whole?: boolean;
  ticks?: number[];
  format?: (value: number) => string;
}

export type Scale = ScaleContinuousNumeric<number, number>;

export interface Plot {
  x: Scale;
  y: Scale;
  /** The area inside the axes, in pixels. */
  width: number;
  height: number;
  rem: number;
}

interface ChartProps {
  /** Describes the picture to a screen reader. */
  label: string;
  x: Axis;
  y: Axis;
  /** A CSS length. By default it fills its box. */
  height?: string;
  /** Makes one unit as long across as up. */
  square?: boolean;
  children: (plot: Plot) => ComponentChildren;
}

function ticksOf(axis: Axis, space: number): number[] {
  if (axis.ticks) return axis.ticks;
  const count = Math.max(2, Math.floor(space));
  if (!axis.log) {
    const ticks = scaleLinear(axis.domain, [0, 1]).ticks(count);
    return axis.whole ? ticks.filter(Number.isInteger) : ticks;
  }
  const powers = scaleLinear(axis.domain.map(Math.log10), [0, 1]).ticks(count);
  return powers.filter(Number.isInteger).map((power) => 10 ** power);
}

function tickText(axis: Axis, value: number): string {
  if (axis.format) return axis.format(value);
  const power = Math.round(Math.log10(value));
  return axis.log && Math.abs(power) > 3 ? `10${superscript(power)}` : roughly(value, 6);
}

export function Chart(props: ChartProps): VNode {
  const [box, { width: outerWidth, height: outerHeight, rem }] = useSize();
  const clip = useId();
  const top = (props.y.label ? 1.9 : 0.7) * rem;
  let height = outerHeight - top - (props.x.label ? 2.7 : 1.6) * rem;
  const yTicks = ticksOf(props.y, height / (3.2 * rem));
  const longest = Math.max(1, ...yTicks.map((tick) => tickText(props.y, tick).length));
  let left = (0.9 + 0.45 * longest) * rem;
  let width = outerWidth - left - 1.2 * rem;
  if (props.square) {
    const span = ({ domain }: Axis): number => Math.abs(domain[1] - domain[0]);
    const unit = Math.min(width / span(props.x), height / span(props.y));
    left += (width - unit * span(props.x)) / 2;
    [width, height] = [unit * span(props.x), unit * span(props.y)];
  }
  const scale = (axis: Axis, range: number[]): Scale =>
    axis.log ? scaleLog(axis.domain, range) : scaleLinear(axis.domain, range);
  const [x, y] = [scale(props.x, [0, width]), scale(props.y, [height, 0])];

  return (
    <div class="chart" ref={box} style={{ height: props.height ?? "100%" }}>
      <svg {...inPixels(outerWidth, outerHeight)} role="img" aria-label={props.label}>
        {width > 0 && height > 0 && (
          <g transform={`translate(${left} ${top})`}>
            <clipPath id={clip}>
              <rect x={-6} y={-6} width={width + 12} height={height + 12} />
            </clipPath>
            {yTicks.map((tick) => (
              <g key={tick} transform={`translate(0 ${y(tick)})`}>
                <line class="grid-line" x2={width} />
                <text class="tick" x={-0.45 * rem} dy="0.32em" text-anchor="end">
                  {tickText(props.y, tick)}
                </text>
              </g>
            ))}
            {ticksOf(props.x, width / (5.5 * rem)).map((tick) => (
              <g key={tick} transform={`translate(${x(tick)} ${height})`}>
                <line class="axis-line" y2={4} />
                <text class="tick" y={1.15 * rem} text-anchor="middle">
                  {tickText(props.x, tick)}
                </text>
              </g>
            ))}
            <line class="axis-line" x2={width} y1={height} y2={height} />
            <text class="axis-label" x={width / 2} y={height + 2.35 * rem} text-anchor="middle">
              {props.x.label}
            </text>
            <text class="axis-label" x={-(0.6 + 0.45 * longest) * rem} y={-0.9 * rem}>
              {props.y.label}
            </text>
            <g clip-path={`url(#${clip})`}>{props.children({ x, y, width, height, rem })}</g>
          </g>
        )}
      </svg>
    </div>
  );
}
