// The triangle a + b + c = n, for a caller to put its points on.

import type { ComponentChildren, VNode } from "preact";
import { inPixels, useSize } from "../../draw/useSize";

const ROW_HEIGHT = Math.sqrt(3) / 2;

export interface SimplexLayout {
  /** The place of a triple with sum n; its entries need not be whole. */
  at: (entries: number[]) => [x: number, y: number];
  /** The distance between neighbouring points. */
  spacing: number;
  rem: number;
}

interface SimplexProps {
  /** The least and the greatest entry that must be in view. */
  range: [number, number];
  label: string;
  /** Space around the points, in rem. */
  margin?: number;
  children: (layout: SimplexLayout) => ComponentChildren;
}

export function Simplex({ range, label, margin = 0, children }: SimplexProps): VNode {
  const [least, most] = range;
  const [box, { width, height, rem }] = useSize();
  const span = most - least + 1.2;
  const spacing = Math.min(
    5 * rem,
    (width - (1 + margin) * rem) / span,
    (height - 2 * margin * rem) / (span * ROW_HEIGHT),
  );
  const at: SimplexLayout["at"] = ([a = 0, b = 0, c = 0]) => [
    width / 2 + ((c - b) * spacing) / 2,
    height / 2 + ((least + most) / 2 - a) * spacing * ROW_HEIGHT,
  ];
  return (
    <div class="board" ref={box}>
      <svg {...inPixels(width, height)} role="img" aria-label={label}>
        {spacing > 0 && children({ at, spacing, rem })}
      </svg>
    </div>
  );
}

interface SimplexPointProps {
  layout: SimplexLayout;
  entries: number[];
  /** Its CSS classes. */
  state: string;
  colour?: string;
  /** Stands in it instead of its entries. */
  mark?: string;
  onClick: () => void;
}

export function SimplexPoint({
  layout,
  entries,
  state,
  colour,
  mark,
  onClick,
}: SimplexPointProps): VNode {
  const isShort = entries.reduce((sum, entry) => sum + entry) < 10;
  const size = (mark ? 0.48 : isShort ? 0.28 : 0) * layout.spacing;
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the keyboard has the player and "Another tuple"
    <g
      class={`simplex-point pointing ${state}`}
      style={{ fill: colour }}
      transform={`translate(${layout.at(entries)})`}
      onClick={onClick}
    >
      <circle r={0.42 * layout.spacing} />
      {size > 0.62 * layout.rem && <text font-size={size}>{mark ?? String(entries)}</text>}
    </g>
  );
}
