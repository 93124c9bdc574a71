// The lattice itself: edges as thick as their traffic, and a small diagram at each node.
import type { VNode } from "preact";
import { DiagramPath } from "../../draw/Diagram";
import type { Lattice, Traffic } from "../../engine/types";
import { partitionText } from "../../words/format";
import type { Box, Layout } from "./layout";

/** Where an exit leads on the screen: to a node, or a short way into nowhere. */
export function exitEnd(layout: Layout, from: number, to: number | null): { x: number; y: number } {
  if (to !== null) return layout.boxes[to] as Box;
  const { x, y, width, height } = layout.boxes[from] as Box;
  return { x: x + width / 2 + 0.9 * layout.cell, y: y - height / 2 - 1.5 * layout.cell };
}

/** The nodes from which `target` can be reached, itself included. */
function nodesBelow(lattice: Lattice, target: number): Set<number | null> {
  const found = new Set<number | null>([target]);
  for (let place = target - 1; place >= 0; place--) {
    if (lattice.nodes[place]?.exits.some(({ to }) => found.has(to))) found.add(place);
  }
  return found;
}

interface GraphProps {
  lattice: Lattice;
  layout: Layout;
  selected: number | undefined;
}

export function Edges({
  lattice,
  layout,
  selected,
  traffic,
}: GraphProps & { traffic: Traffic | undefined }): VNode {
  const relevant = selected === undefined ? undefined : nodesBelow(lattice, selected);
  const edges = lattice.nodes.flatMap((node, from) =>
    node.exits.map(({ to, cell }, exit) => {
      const [start, end] = [layout.boxes[from] as Box, exitEnd(layout, from, to)];
      const walkers = traffic?.exits[from]?.[exit] ?? 0;
      // A handful of walkers must not draw roads as wide as a crowd's.
      const share = walkers / Math.max(12, traffic?.walkers ?? 0);
      const dimmed = relevant && !relevant.has(to);
      const size = 0.35 * layout.cell;
      return (
        <g
          key={`${from} ${cell.row}`}
          class={`${to === null ? "falls" : walkers > 0 ? "used" : ""}${dimmed ? " dimmed" : ""}`}
        >
          <path
            d={`M${start.x} ${start.y}L${end.x} ${end.y}`}
            stroke-width={1 + 22 * share ** 0.85}
          />
          {to === null && (
            <path
              class="cross"
              d={`M${end.x - size} ${end.y - size}l${2 * size} ${2 * size}m0 ${-2 * size}l${-2 * size} ${2 * size}`}
            />
          )}
        </g>
      );
    }),
  );
  return <g class="walk-edges">{edges}</g>;
}

export function nodeId(place: number): string {
  return `walk-node-${place}`;
}

export function Nodes({ lattice, layout, selected }: GraphProps): VNode {
  const relevant = selected === undefined ? undefined : nodesBelow(lattice, selected);
  const pad = 0.45 * layout.cell;
  const nodes = [...lattice.nodes.entries()].map(([place, { parts }]) => {
    const { x, y, width, height } = layout.boxes[place] as Box;
    return (
      <g
        key={place}
        id={nodeId(place)}
        data-node={place}
        role="option"
        aria-label={partitionText(parts)}
        aria-selected={place === selected}
        class={`walk-node${relevant && !relevant.has(place) ? " dimmed" : ""}`}
        transform={`translate(${x - width / 2} ${y - height / 2})`}
      >
        <rect x={-pad} y={-pad} width={width + 2 * pad} height={height + 2 * pad} rx={pad} />
        {parts.length > 0 ? (
          <DiagramPath parts={parts} cell={layout.cell} detailed />
        ) : (
          <text x={width / 2} y={height / 2} font-size={1.5 * layout.cell}>
            ∅
          </text>
        )}
      </g>
    );
  });
  return <g>{nodes}</g>;
}
