import { pointer } from "d3-selection";
import { ZoomIn, ZoomOut } from "lucide";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { IconButton } from "../../controls";
import { inPixels, useSize } from "../../draw/useSize";
import type { Lattice } from "../../engine/types";
import { Edges, Nodes } from "./Graph";
import { Histogram } from "./Histogram";
import { type Box, layOut, levelOf, nodeNear } from "./layout";
import { OddsMarks } from "./OddsMarks";
import { ResetButtons } from "./ResetButtons";
import { Trail } from "./Trail";
import type { Walk } from "./useWalk";
import { MOST_ZOOM, useZoom } from "./useZoom";
import { words as t } from "./words";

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

export function LatticePicture(props: Walk & { arrivals: number[]; onTheWay: boolean }): VNode {
  const { lattice, chances, odds, traffic, arrivals, trail, player, selected, draws, update } =
    props;
  const [box, size] = useSize();
  const { width, height, rem } = size;
  const zoom = useZoom(width, height, lattice);
  const { k } = zoom.transform;
  const sky = odds ? 0.3 : 0.24;
  const layout = useMemo(() => layOut(lattice, size, sky), [lattice, size, sky]);
  const law = chances.weighted?.law;
  const [target, unfinished] = [law ? undefined : selected, props.onTheWay ? trail : undefined];
  const graph = { layout, target, selected, law, traffic, unfinished };
  const textSize = (0.9 * rem) / k;
  // Neither changes from frame to frame.
  const edges = useMemo(() => <Edges {...graph} />, Object.values(graph));
  const nodes = useMemo(() => <Nodes {...graph} />, [layout, target, selected]);

  const select = (place: number | undefined, continuing?: boolean): void =>
    update({ p: lattice.nodes[place ?? -1]?.parts ?? null, path: 1 }, continuing);
  const focus = layout.boxes[selected ?? -1] ?? { x: width / 2, y: layout.baseline };
  const zoomBy = (factor: number) => ({
    disabled: k === (factor > 1 ? MOST_ZOOM : 1),
    onClick: () => zoom.scaleBy(factor, [focus.x, focus.y]),
  });

  return (
    <div class="board walk-lattice" ref={box}>
      {/* biome-ignore lint/a11y/useAriaActivedescendantWithTabindex: an SVG's tabindex is lower-case */}
      <svg
        ref={zoom.svg}
        {...inPixels(width, height)}
        style={k > 1 ? "cursor: grab; touch-action: none" : "touch-action: pan-y"}
        // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: the nodes are its options
        role="listbox"
        tabindex={0}
        aria-label={`${t.lattice(props.n)} ${law ? t.enterForOdds : ""}`.trim()}
        aria-activedescendant={selected === undefined ? undefined : `walk-node-${selected}`}
        onClick={(event) => {
          const node = nodeNear(layout, zoom.transform.invert(pointer(event)));
          // While odds are being set, the selection shows the fields for weights. So a second tap
          // keeps it, and a tap beside the nodes clears it only if there is a walker to show
          // instead.
          if (odds) select(node ?? (draws === 0 ? selected : undefined));
          else select(node === selected ? undefined : node);
        }}
        onKeyDown={(event) => {
          if (event.key === "Escape") select(undefined);
          if (event.key === "Enter")
            document.querySelector<HTMLElement>(".walk-weights input")?.focus();
          const next = event.altKey ? undefined : neighbour(lattice, selected ?? 0, event.key);
          if (next === undefined) return;
          event.preventDefault();
          select(next, selected !== undefined);
          const { x, y } = layout.boxes[next] as Box;
          zoom.centreOn(x, y);
        }}
      >
        {layout.cell > 0 && (
          <g transform={zoom.transform.toString()}>
            {/* biome-ignore lint/a11y/noAriaHiddenOnFocusable: a group cannot take the focus */}
            <g aria-hidden="true">
              <Histogram layout={layout} chances={chances} arrivals={arrivals} />
              {edges}
            </g>
            <Trail
              layout={layout}
              chances={chances}
              path={trail}
              position={player.position}
              textSize={textSize}
            >
              {nodes}
            </Trail>
            {law && (
              <OddsMarks {...{ layout, law, selected, textSize }} onTheWay={props.onTheWay} />
            )}
          </g>
        )}
      </svg>
      <div class="walk-tools line">
        <ResetButtons {...props} />
        <p class="walk-note muted">{selected === undefined && k === 1 && t.hint}</p>
        <IconButton icon={ZoomOut} label={t.zoomOut} {...zoomBy(0.5)} />
        <IconButton icon={ZoomIn} label={t.zoomIn} {...zoomBy(2)} />
      </div>
    </div>
  );
}
