// Boxed numbers and arrows. All of one look share a path, which keeps large pictures quick.
import type { VNode } from "preact";
import type { Point } from "../../draw/Sheet";

/** The second tone is dashed, so that colour is not the only signal. */
export type Tone = "first" | "second";

export interface Entry {
  text: string;
  look?: Tone | "chosen" | "visited" | "muted" | "boxed";
}

export interface Cell extends Entry {
  centre: Point;
  size: Point;
}

function box({ centre: [x, y], size: [width, height] }: Cell): string {
  const [across, down] = [width - 6, height - 6];
  return `M${x - across / 2} ${y - height / 2}h${across}q3 0 3 3v${down}q0 3-3 3h${-across}q-3 0-3-3v${-down}q0-3 3-3`;
}

export function Cells({ cells }: { cells: Cell[] }): VNode[] {
  return [...new Set(cells.map(({ look }) => look))].map((look) => {
    const alike = cells.filter((cell) => cell.look === look);
    return (
      <g key={look ?? "plain"} class={`count-cells ${look ?? ""}`}>
        {look && look !== "muted" && <path d={alike.map(box).join("")} />}
        {alike.map(({ centre: [x, y], text }) => (
          <text key={`${x} ${y}`} x={x} y={y}>
            {text}
          </text>
        ))}
      </g>
    );
  });
}

export interface Arc {
  from: Point;
  to: Point;
  /** How far the middle bulges to the left of the direction of travel, in pixels. */
  bulge: number;
  tone: Tone;
}

function between([x, y]: Point, [otherX, otherY]: Point, share: number): Point {
  return [x + (otherX - x) * share, y + (otherY - y) * share];
}

/** The control point and the end of the first `share` of an arc. */
export function along({ from, to, bulge }: Arc, share: number): [control: Point, end: Point] {
  const [across, down] = [to[0] - from[0], to[1] - from[1]];
  const push = (2 * bulge) / (Math.hypot(across, down) || 1);
  const [x, y] = between(from, to, 0.5);
  const control: Point = [x + down * push, y - across * push];
  const first = between(from, control, share);
  return [first, between(first, between(control, to, share), share)];
}

/** Draws the first `share` of each arc, with a head of so many pixels. */
export function Arrows(props: { arcs: Arc[]; share: number; head: number }): VNode[] {
  return ["first", "second"].map((tone) => {
    let [lines, heads] = ["", ""];
    for (const arc of props.arcs.filter((each) => each.tone === tone)) {
      const [control, [x, y]] = along(arc, props.share);
      const angle = Math.atan2(y - control[1], x - control[0]);
      const corner = (turn: number, length = props.head): string =>
        `${x - length * Math.cos(angle + turn)} ${y - length * Math.sin(angle + turn)}`;
      lines += `M${arc.from}Q${control} ${x} ${y}`;
      heads += `M${corner(0, -1)}L${corner(0.4)}L${corner(-0.4)}z`;
    }
    return (
      <g key={tone} class={`count-arrows ${tone}`}>
        <path d={lines} stroke-width={props.head / 4.2} />
        <path d={heads} />
      </g>
    );
  });
}
