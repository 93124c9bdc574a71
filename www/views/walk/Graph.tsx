// The lattice itself: edges as thick as their traffic, and a small diagram at each node.
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { DiagramPath } from "../../draw/Diagram";
import { asNumber } from "../../engine/fraction";
import type { Lattice, LatticeNode, LatticePath, OddsLaw, Traffic } from "../../engine/types";
import { partitionText } from "../../words/format";
import { type Box, exitEnd, type Layout } from "./layout";

/** Makes a test for whether a node lies on no path to `target`. */
function offPaths(lattice: Lattice, target: number | undefined): (node: number | null) => boolean {
  const found = new Set<number | null | undefined>([target]);
  for (let place = (target ?? 0) - 1; place >= 0; place--) {
    if (lattice.nodes[place]?.exits.some(({ to }) => found.has(to))) found.add(place);
  }
  return (node) => target !== undefined && !found.has(node);
}

interface GraphProps {
  layout: Layout;
  /** All that lies on no path to this node is dimmed. */
  target: number | undefined;
  selected: number | undefined;
  /** Under odds and before any walker, edges are as thick as they are likely. */
  law?: OddsLaw;
  traffic?: Traffic;
  /** The path of a walker who is still climbing. It is left out of the traffic until he arrives. */
  unfinished?: LatticePath;
}

/** Edges that look alike share one path. */
export function Edges(props: GraphProps): VNode {
  const { layout, target, selected, law, traffic, unfinished } = props;
  const isDimmed = offPaths(layout.lattice, target);
  const paths = new Map<string, { class: string; "stroke-width": number; d: string }>();
  const add = (look: string, width: number, line: string): void => {
    const d = (paths.get(look + width)?.d ?? "") + line;
    paths.set(look + width, { class: look, "stroke-width": width, d });
  };
  const widest = Math.max(12, 2.8 * layout.cell);
  const arm = 0.7 * layout.cell;
  for (const [from, { exits, level }] of layout.lattice.nodes.entries()) {
    for (const [exit, { to, cell }] of exits.entries()) {
      const [start, { x, y }] = [layout.boxes[from] as Box, exitEnd(layout, from, to)];
      const pending =
        unfinished?.nodes[level] === from && unfinished.cells[level]?.row === cell.row;
      const walkers = (traffic?.exits[from]?.[exit] ?? 0) - Number(pending);
      // A handful of walkers must not draw roads as wide as a crowd's.
      const share = walkers / Math.max(12, traffic?.walkers ?? 0);
      const dimmed = isDimmed(to) ? " dimmed" : "";
      const open = law && from === selected;
      const look = to === null ? "falls" : open ? "open" : share > 0 ? "used" : "";
      const step = traffic?.walkers ? undefined : law?.exits[from]?.[exit];
      const thickness = step ? (0.4 * asNumber(step) ** 2) / Math.max(2, level / 2) : share ** 0.85;
      const width = 1 + Math.round(4 * widest * thickness) / 4;
      add(look + dimmed, width, `M${start.x} ${start.y}L${x} ${y}`);
      const cross = `M${x - arm / 2} ${y - arm / 2}l${arm} ${arm}m0 ${-arm}l${-arm} ${arm}`;
      if (to === null) add(`cross${dimmed}`, 1.5, cross);
    }
  }
  const edges = [...paths].map(([key, path]) => <path key={key} {...path} />);
  return <g class="walk-edges">{edges}</g>;
}

function nodeIn(layout: Layout, place: number, dimmed: boolean, selected: boolean): VNode {
  const { parts } = layout.lattice.nodes[place] as LatticeNode;
  const { x, y, width, height } = layout.boxes[place] as Box;
  const pad = 0.45 * layout.cell;
  return (
    <g
      key={place}
      id={`walk-node-${place}`}
      role="option"
      aria-label={partitionText(parts)}
      aria-selected={selected}
      class={dimmed ? "walk-node dimmed" : "walk-node"}
      transform={`translate(${x - width / 2} ${y - height / 2})`}
    >
      <rect x={-pad} y={-pad} width={width + 2 * pad} height={height + 2 * pad} rx={pad} />
      <DiagramPath parts={parts} cell={layout.cell} detailed />
      {place === 0 && (
        <text x={width / 2} y={height}>
          ∅
        </text>
      )}
    </g>
  );
}

export function Nodes({ layout, target, selected }: GraphProps): VNode {
  const isDimmed = offPaths(layout.lattice, target);
  // Reuse the element of a node that looks the same as before, so that Preact skips it.
  const drawn = useMemo<{ look: string; node: VNode }[]>(() => [], [layout]);
  const nodes = layout.boxes.map((_, place) => {
    const look = [isDimmed(place), place === selected] as const;
    if (drawn[place]?.look !== String(look)) {
      drawn[place] = { look: String(look), node: nodeIn(layout, place, ...look) };
    }
    return drawn[place]?.node;
  });
  return <g>{nodes}</g>;
}
