// A drawing that fills its box, and scrolls inside it rather than shrink past legibility.
import "./sheet.css";
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { type Size, useSize } from "./useSize";

export type Point = [x: number, y: number];

const ARROWS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export interface Drawing {
  marks: ComponentChildren;
  /** Drawn over the marks, given how far the sheet is scrolled: for labels that stay in sight. */
  pinned?: (scrolled: Point) => ComponentChildren;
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

export function Sheet({ label, least, onArrow, children }: SheetProps): VNode {
  const [box, visible] = useSize();
  const [scrolled, setScrolled] = useState<Point>([0, 0]);
  const width = Math.floor(Math.max(visible.width - 1, least[0] * visible.rem));
  const height = Math.floor(Math.max(visible.height - 1, least[1] * visible.rem));
  const { marks, pinned, focus, onPick } = children({ width, height, rem: visible.rem });

  const [x, y] = focus ?? [];
  useLayoutEffect(() => {
    const sheet = box.current;
    if (!sheet || x === undefined || y === undefined) return;
    sheet.scrollTo(
      inSight(x, sheet.scrollLeft, visible.width),
      inSight(y, sheet.scrollTop, visible.height),
    );
  }, [box, x, y, visible]);

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: its role is one of two, chosen below
    // biome-ignore lint/a11y/useAriaPropsSupportedByRole: both take a name
    <div
      ref={box}
      class={`sheet${onPick ? " pickable" : ""}`}
      role={onArrow ? "application" : "img"}
      aria-label={label}
      tabIndex={0}
      onScroll={({ currentTarget }) =>
        pinned && setScrolled([currentTarget.scrollLeft, currentTarget.scrollTop])
      }
      onKeyDown={(event) => {
        const direction = ARROWS[event.key];
        if (!onArrow || !direction || event.altKey) return;
        event.preventDefault();
        onArrow(direction);
      }}
      onClick={({ currentTarget, clientX, clientY }) => {
        const { left, top } = currentTarget.getBoundingClientRect();
        onPick?.([
          clientX - left + currentTarget.scrollLeft,
          clientY - top + currentTarget.scrollTop,
        ]);
      }}
    >
      <svg
        width={width}
        height={height}
        viewBox={`0 0 ${width} ${height}`}
        aria-label={label}
        aria-hidden="true"
      >
        {marks}
        {pinned?.(scrolled)}
      </svg>
    </div>
  );
}
