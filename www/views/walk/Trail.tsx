// One path on the lattice, as far as its walker has come, and the steps that are open to it.
import type { ComponentChildren, VNode } from "preact";
import type { Fraction, LatticePath } from "../../engine/types";
import { eased } from "../../player/usePlayer";
import { fractionText } from "../../words/format";
import { type Box, between, exitEnd, type Layout, type Point } from "./layout";
import type { Chances } from "./useChances";

interface TrailProps {
  layout: Layout;
  chances: Chances;
  path: LatticePath;
  position: number;
  textSize: number;
  /** The nodes, which go over the line and under the walker. */
  children: ComponentChildren;
}

const line = (points: Point[]): string => `M${points.map(({ x, y }) => `${x} ${y}`).join("L")}`;

export function Trail(props: TrailProps): VNode {
  const { layout, chances, path, position, textSize, children } = props;
  const stop = (step: number): Point =>
    exitEnd(layout, path.nodes.at(-1) ?? 0, path.nodes[step] ?? null);
  const done = Math.floor(position);
  const walker = between(stop(done), stop(done + 1), eased(position - done));
  const passed = Array.from({ length: done + 1 }, (_, step) => stop(step));
  // Between two nodes, and after a fall, the walker is at none.
  const here = path.nodes[position] ?? -1;
  const exits = position < path.cells.length ? (layout.lattice.nodes[here]?.exits ?? []) : [];
  const ends = exits.map(({ to }) => exitEnd(layout, here, to));
  const box: Box | undefined = layout.boxes[here];
  const pad = box ? 0.55 * layout.cell : 0.3 * textSize;
  const [width, height] = [(box?.width ?? 0) + 2 * pad, (box?.height ?? 0) + 2 * pad];
  return (
    <>
      <path
        class="walk-trail"
        stroke-dasharray="3 5"
        d={ends.map((end) => line([walker, end])).join("")}
      />
      <path class="walk-trail" d={line([...passed, walker])} />
      {children}
      <rect
        visibility={path.cells.length === 0 && chances.weighted ? "hidden" : undefined}
        class={box ? "walk-trail" : "walk-trail walker"}
        x={walker.x - width / 2}
        y={walker.y - height / 2}
        width={width}
        height={height}
        rx={pad}
      />
      {/* biome-ignore lint/a11y/noAriaHiddenOnFocusable: a group cannot take the focus */}
      <g class="walk-chance" font-size={textSize} aria-hidden="true">
        {ends.map((end, exit) => (
          <text key={end.x} dy="0.35em" {...between(walker, end, 0.6)}>
            {ends.length > 1 && fractionText(chances.exits[here]?.[exit] as Fraction)}
          </text>
        ))}
      </g>
    </>
  );
}
