// A drawing that fills its box, and scrolls inside it rather than shrink past legibility.
import "./sheet.css";
import { type Signal, useSignal } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { ARROWS } from "./arrows";
import { inPixels, type Size, useSize } from "./useSize";

export type Point = [x: number, y: number];

/** A table's column and row heads, which stay in sight as it scrolls. */
interface Heads {
  /** Where the heads end and the table begins. */
  edge: Point;
  top?: ComponentChildren;
  left: ComponentChildren;
  corner?: ComponentChildren;
}

export interface Drawing {
  marks: ComponentChildren;
  /**
   * For a drawing too large to draw whole: gives the marks in the visible rectangle `from`–`to`.
   */
  marksWithin?: (from: Point, to: Point) => ComponentChildren;
  heads?: Heads;
  /** The place to keep in sight. */
  focus?: Point;
  onPick?: (place: Point) => void;
}

interface SheetProps {
  /** Describes the picture to a screen reader. */
  label: string;
  /** The least width and height, in rem. */
  least: Point;
  /** Gives the arrow keys a meaning other than scrolling. */
  onArrow?: (direction: Point) => void;
  children: (size: Size) => Drawing;
}

/** Where to scroll so that `place` lies well inside the visible stretch. */
function inSight(place: number, scrolled: number, visible: number): number {
  const near = place < scrolled + visible * 0.15 || place > scrolled + visible * 0.9;
  return near ? place - visible * 0.6 : scrolled;
}

interface ScrollingProps {
  drawing: Drawing;
  scrolled: Signal<Point>;
  visible: Size;
}

/** All that depends on the scrolling, so that nothing else is drawn again for it. */
function Scrolling({ drawing: { marksWithin, heads }, scrolled, visible }: ScrollingProps): VNode {
  const [x, y] = scrolled.value;
  // Draw `marksWithin` only once the sheet has been measured and scrolled, in a later render.
  const [placed, setPlaced] = useState(false);
  useEffect(() => setPlaced(visible.width > 0), [visible.width]);
  const pinned = (
    content: ComponentChildren,
    [width, height]: Point,
    at: Point,
    shift: Point,
  ): VNode => (
    <g class="screen-only">
      <rect class="sheet-cover" x={at[0]} y={at[1]} width={width} height={height} />
      <g transform={`translate(${shift})`}>{content}</g>
    </g>
  );
  return (
    <>
      {placed && marksWithin?.([x, y], [x + visible.width, y + visible.height])}
      {heads && x > 0 && pinned(heads.left, [heads.edge[0], visible.height], [x, y], [x, 0])}
      {heads && y > 0 && pinned(heads.top, [visible.width, heads.edge[1]], [x, y], [0, y])}
      {heads && x + y > 0 && pinned(heads.corner, heads.edge, [x, y], [x, y])}
    </>
  );
}

export function Sheet({ label, least, onArrow, children }: SheetProps): VNode {
  const [box, visible] = useSize();
  const scrolled = useSignal<Point>([0, 0]);
  const width = Math.floor(Math.max(visible.width - 1, least[0] * visible.rem));
  const height = Math.floor(Math.max(visible.height - 1, least[1] * visible.rem));
  const drawing: Drawing =
    visible.width > 0 ? children({ width, height, rem: visible.rem }) : { marks: null };
  const { marks, heads, focus, onPick } = drawing;
  const [left, top] = heads?.edge ?? [0, 0];

  const [x, y] = focus ?? [];
  useLayoutEffect(() => {
    const sheet = box.current;
    if (!sheet || x === undefined || y === undefined) return;
    sheet.scrollTo(
      inSight(x - left, sheet.scrollLeft, visible.width - left),
      inSight(y - top, sheet.scrollTop, visible.height - top),
    );
    // The scroll event comes a frame later, too late for marks that are drawn on demand.
    const reached: Point = [sheet.scrollLeft, sheet.scrollTop];
    if (String(reached) !== String(scrolled.peek())) scrolled.value = reached;
  }, [box, scrolled, x, y, left, top, visible]);

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: its role is one of two, chosen below
    // biome-ignore lint/a11y/useAriaPropsSupportedByRole: both take a name
    <div
      ref={box}
      class={`sheet${onPick ? " pointing" : ""}`}
      role={onArrow ? "application" : "img"}
      aria-label={label}
      tabIndex={0}
      onScroll={({ currentTarget }) => {
        scrolled.value = [currentTarget.scrollLeft, currentTarget.scrollTop];
      }}
      onKeyDown={(event) => {
        const direction = ARROWS[event.key];
        if (!onArrow || !direction || event.altKey) return;
        event.preventDefault();
        onArrow(direction);
      }}
      onClick={({ currentTarget, clientX, clientY }) => {
        const { x: boxX, y: boxY } = currentTarget.getBoundingClientRect();
        // A head covers what has scrolled beneath it.
        const place = (offset: number, edge: number, scroll: number): number =>
          offset < edge ? offset : offset + scroll;
        onPick?.([
          place(clientX - boxX, left, currentTarget.scrollLeft),
          place(clientY - boxY, top, currentTarget.scrollTop),
        ]);
      }}
    >
      <svg {...inPixels(width, height)} aria-label={label} aria-hidden="true">
        {marks}
        {heads?.top}
        {heads?.left}
        {heads?.corner}
        <Scrolling drawing={drawing} scrolled={scrolled} visible={visible} />
      </svg>
    </div>
  );
}
