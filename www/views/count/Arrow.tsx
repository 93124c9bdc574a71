import type { VNode } from "preact";
import type { Point } from "../../draw/Sheet";

export type Tone = "first" | "second";

export interface Arc {
  from: Point;
  to: Point;
  /** How far the middle bulges to the left of the direction of travel, in pixels. */
  bulge?: number;
}

function between([x, y]: Point, [otherX, otherY]: Point, share: number): Point {
  return [x + (otherX - x) * share, y + (otherY - y) * share];
}

/** The control point and the end of the first `share` of an arc. */
export function along({ from, to, bulge = 0 }: Arc, share: number): [control: Point, end: Point] {
  const [across, down] = [to[0] - from[0], to[1] - from[1]];
  const push = (2 * bulge) / (Math.hypot(across, down) || 1);
  const [x, y] = between(from, to, 0.5);
  const control: Point = [x + down * push, y - across * push];
  const first = between(from, control, share);
  return [first, between(first, between(control, to, share), share)];
}

interface ArrowProps extends Arc {
  tone: Tone;
  /** How much of it is drawn so far. */
  share?: number;
  /** The length of its head, in pixels. */
  head: number;
}

/** A curved arrow. The second tone is dashed, so that colour is not the only signal. */
export function Arrow({ tone, share = 1, head, ...arc }: ArrowProps): VNode {
  const [control, end] = along(arc, share);
  const angle = (Math.atan2(end[1] - control[1], end[0] - control[0]) * 180) / Math.PI;
  return (
    <g class={`count-arrow ${tone}`}>
      <path d={`M${arc.from}Q${control} ${end}`} />
      <polygon
        points={`${head * 0.2},0 ${-head},${head * 0.42} ${-head},${-head * 0.42}`}
        transform={`translate(${end}) rotate(${angle})`}
      />
    </g>
  );
}
