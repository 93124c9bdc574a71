import { ZoomIn, ZoomOut } from "lucide";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { Button } from "../../controls/Button";
import { useSize } from "../../draw/useSize";
import type { Lattice, LatticePath, Traffic } from "../../engine/types";
import { Edges, Nodes, nodeId } from "./Graph";
import { Histogram } from "./Histogram";
import { type Box, layOut, levelOf } from "./layout";
import { TrailLine, Walker } from "./Trail";
import { useZoom } from "./useZoom";
import { words } from "./words";

interface LatticePictureProps {
  lattice: Lattice;
  traffic: Traffic | undefined;
  arrivals: number[];
  /** The path to draw, and how far along it. */
  trail: { path: LatticePath; position: number } | undefined;
  selected: number | undefined;
  onSelect: (node: number | undefined, continuing?: boolean) => void;
}

/** The node that an arrow key leads to. */
function neighbour(lattice: Lattice, from: number, key: string): number | undefined {
  const { level } = lattice.nodes[from] ?? { level: 0 };
  const { start, count } = levelOf(lattice, level);
  const sideways = { ArrowLeft: -1, ArrowRight: 1 }[key];
  if (sideways) return Math.max(start, Math.min(start + count - 1, from + sideways));
  const upwards = { ArrowDown: -1, ArrowUp: 1 }[key];
  if (!upwards) return undefined;
  const next = lattice.levels[level + upwards] ?? { start, count };
  return next.start + Math.floor(((from - start + 0.5) / count) * next.count);
}

export function LatticePicture(props: LatticePictureProps): VNode {
  const { lattice, traffic, arrivals, trail, selected, onSelect } = props;
  const t = words();
  const [box, size] = useSize();
  const { width, height, rem } = size;
  const zoom = useZoom(width, height, lattice);
  const { k } = zoom.transform;
  const layout = useMemo(() => layOut(lattice, size), [lattice, size]);
  const graph = { lattice, layout, selected };
  // Neither changes from frame to frame, and at n = 12 they are a thousand elements.
  const edges = useMemo(() => <Edges {...graph} traffic={traffic} />, [layout, selected, traffic]);
  const nodes = useMemo(() => <Nodes {...graph} />, [layout, selected]);

  const focus = layout.boxes[selected ?? -1] ?? { x: width / 2, y: layout.baseline };
  const zoomBy = (factor: number) => (): void => zoom.scaleBy(factor, [focus.x, focus.y]);

  return (
    <div class="board walk-lattice" ref={box}>
      {/* biome-ignore lint/a11y/useAriaActivedescendantWithTabindex: an SVG's tabindex is lower-case */}
      <svg
        ref={zoom.svg}
        width={width}
        height={height}
        viewBox={`0 0 ${width} ${height}`}
        class={k > 1 ? "zoomed" : undefined}
        // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: the nodes are its options
        role="listbox"
        tabindex={0}
        aria-label={t.lattice(lattice.levels.length - 1)}
        aria-activedescendant={selected === undefined ? undefined : nodeId(selected)}
        onClick={({ target }) => {
          const node = (target as Element).closest<SVGElement>("[data-node]")?.dataset.node;
          onSelect(node === undefined || Number(node) === selected ? undefined : Number(node));
        }}
        onKeyDown={(event) => {
          if (event.key === "Escape") onSelect(undefined);
          const next = event.altKey ? undefined : neighbour(lattice, selected ?? 0, event.key);
          if (next === undefined) return;
          event.preventDefault();
          onSelect(next, selected !== undefined);
          const { x, y } = layout.boxes[next] as Box;
          zoom.centreOn(x, y);
        }}
      >
        {layout.cell > 0 && (
          <g transform={zoom.transform.toString()}>
            {/* biome-ignore lint/a11y/noAriaHiddenOnFocusable: a group cannot take the focus */}
            <g aria-hidden="true">
              <Histogram lattice={lattice} layout={layout} arrivals={arrivals} rem={rem} />
              {edges}
              {trail && <TrailLine {...graph} {...trail} />}
            </g>
            {nodes}
            {trail && selected === undefined && (
              // biome-ignore lint/a11y/noAriaHiddenOnFocusable: a group cannot take the focus
              <g aria-hidden="true">
                <Walker {...graph} {...trail} textSize={(0.95 * rem) / k} />
              </g>
            )}
          </g>
        )}
      </svg>
      <div class="walk-zoom">
        <Button
          iconOnly
          icon={ZoomOut}
          label={t.zoomOut}
          disabled={k === 1}
          onClick={zoomBy(0.5)}
        />
        <Button
          iconOnly
          icon={ZoomIn}
          label={t.zoomIn}
          disabled={!zoom.canZoomIn}
          onClick={zoomBy(2)}
        />
      </div>
    </div>
  );
}
