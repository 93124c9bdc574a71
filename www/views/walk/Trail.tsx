// One path on the lattice, as far as its walker has come.
import type { VNode } from "preact";
import type { Lattice, LatticePath } from "../../engine/types";
import { eased } from "../../player/usePlayer";
import { exitEnd } from "./Graph";
import type { Box, Layout } from "./layout";

interface TrailProps {
  lattice: Lattice;
  layout: Layout;
  path: LatticePath;
  position: number;
}

function stops({ layout, path }: TrailProps): { x: number; y: number }[] {
  const fell = path.cells.length === path.nodes.length;
  const boxes = path.nodes.map((node) => layout.boxes[node] as Box);
  return fell ? [...boxes, exitEnd(layout, path.nodes.at(-1) ?? 0, null)] : boxes;
}

function walkerAt(props: TrailProps): { x: number; y: number } {
  const all = stops(props);
  const from = all[Math.floor(props.position)] as Box;
  const to = all[Math.ceil(props.position)] as Box;
  const share = eased(props.position % 1);
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/** Goes under the nodes. */
export function TrailLine(props: TrailProps): VNode {
  const passed = [...stops(props).slice(0, Math.floor(props.position) + 1), walkerAt(props)];
  const here = props.path.nodes[props.position];
  const start = props.layout.boxes[here ?? 0] as Box;
  const open = props.position < props.path.cells.length && here !== undefined;
  const ends = open
    ? (props.lattice.nodes[here]?.exits ?? []).map(({ to }) => exitEnd(props.layout, here, to))
    : [];
  return (
    <>
      <path
        class="walk-choices"
        d={ends.map(({ x, y }) => `M${start.x} ${start.y}L${x} ${y}`).join("")}
      />
      <path class="walk-trail" d={`M${passed.map(({ x, y }) => `${x} ${y}`).join("L")}`} />
    </>
  );
}

/** Goes over the nodes: the walker, and the probability of each step open to it. */
export function Walker(props: TrailProps & { textSize: number }): VNode {
  const { lattice, layout, path, position, textSize } = props;
  const { x, y } = walkerAt(props);
  const here = path.nodes[position];
  const box = layout.boxes[here ?? -1];
  if (here === undefined || !box)
    return <circle class="walk-walker" cx={x} cy={y} r={0.45 * textSize} />;
  const exits = position < path.cells.length ? (lattice.nodes[here]?.exits ?? []) : [];
  const pad = 0.55 * layout.cell;
  return (
    <g>
      <rect
        class="walk-here"
        x={x - box.width / 2 - pad}
        y={y - box.height / 2 - pad}
        width={box.width + 2 * pad}
        height={box.height + 2 * pad}
        rx={pad}
      />
      {exits.map(({ to, cell }) => {
        const end = exitEnd(layout, here, to);
        const beside =
          to === null ? 1.3 * textSize : (layout.boxes[to] as Box).width / 2 + textSize;
        return (
          <text
            key={cell.row}
            class="walk-chance"
            x={end.x + beside}
            y={end.y}
            font-size={textSize}
          >
            {exits.length === 1 ? "1" : `1/${exits.length}`}
          </text>
        );
      })}
    </g>
  );
}
