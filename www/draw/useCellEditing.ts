// Turns clicks, taps, drags and keys on a board into cells added and removed.
import type { HTMLAttributes, RefObject } from "preact";
import { useRef, useState } from "preact/hooks";
import { attempt, engine } from "../engine/local";
import type { Cell, Partition } from "../engine/types";
import { ARROWS } from "./arrows";
import { type Extent, ORIENTATIONS, type Orientation, UNIT } from "./geometry";

/** How many cells beyond the board a drag still draws. */
const DRAG_REACH = 8;

export function holds(parts: Partition, { row, column }: Cell): boolean {
  return column < (parts[row] ?? 0);
}

/** The diagram with `cell` added or removed, and whatever else it takes to stay a diagram. */
export function edited(parts: Partition, cell: Cell, adding = !holds(parts, cell)): Partition {
  return attempt(() => (adding ? engine.withCell : engine.withoutCell)(parts, cell)).value ?? parts;
}

interface Options {
  parts: Partition;
  onChange: (parts: Partition, continuing: boolean) => void;
  extent: Extent;
  orientation: Orientation;
}

export interface CellEditing {
  plane: RefObject<SVGGElement | null>;
  /** The cell under the mouse or the keyboard's cursor. */
  cursor: (Cell & { byKey: boolean }) | undefined;
  /** During a drag, the extent at its start: the board must hold still under the finger. */
  heldExtent: Extent | undefined;
  handlers: HTMLAttributes<HTMLDivElement>;
}

export function useCellEditing({ parts, onChange, extent, orientation }: Options): CellEditing {
  const plane = useRef<SVGGElement>(null);
  const [cursor, setCursor] = useState<CellEditing["cursor"]>();
  const [drag, setDrag] = useState<{ adding: boolean; extent: Extent }>();

  const cellAt = ({ clientX, clientY }: { clientX: number; clientY: number }): Cell | undefined => {
    const toPlane = plane.current?.getScreenCTM()?.inverse();
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(toPlane);
    const { bottom, right } = drag?.extent ?? extent;
    const [row, column] = [Math.floor(y / UNIT), Math.floor(x / UNIT)];
    const inReach = row < bottom + DRAG_REACH && column < right + DRAG_REACH;
    return row >= 0 && column >= 0 && inReach ? { row, column } : undefined;
  };
  /** Only cells in or next to the diagram start an edit; elsewhere a finger scrolls the page. */
  const nearbyCellAt: typeof cellAt = (point) => {
    const cell = cellAt(point);
    const reach = cell && (parts[Math.max(0, cell.row - 1)] ?? (cell.row === 0 ? 0 : -1));
    return cell && cell.column <= (reach as number) ? cell : undefined;
  };

  const moveCursor = ([x, y]: [number, number]): void => {
    // In the tilted Russian picture the arrows act as in the French one.
    const down = Math.sign(ORIENTATIONS[orientation][3]);
    const { row, column } = cursor ?? { row: 0, column: parts[0] ?? 0 };
    setCursor({
      row: Math.max(0, Math.min(parts.length, row + y * down)),
      column: Math.max(0, Math.min(parts[0] ?? 0, column + x)),
      byKey: true,
    });
  };

  const handlers: CellEditing["handlers"] = {
    onTouchStart: (event) => {
      const [touch] = event.touches;
      if (touch && event.cancelable && (drag || nearbyCellAt(touch))) event.preventDefault();
    },
    onPointerDown: (event) => {
      const cell = nearbyCellAt(event);
      if (!cell || event.button !== 0) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      setDrag({ adding: !holds(parts, cell), extent });
      setCursor(undefined);
      onChange(edited(parts, cell), false);
    },
    onPointerMove: (event) => {
      const cell = drag ? cellAt(event) : nearbyCellAt(event);
      if (drag && cell && holds(parts, cell) !== drag.adding) onChange(edited(parts, cell), true);
      const moved = cell?.row !== cursor?.row || cell?.column !== cursor?.column;
      if (!drag && moved) setCursor(cell && { ...cell, byKey: false });
    },
    onLostPointerCapture: () => setDrag(undefined),
    onPointerLeave: () => setCursor(undefined),
    onBlur: () => setCursor(undefined),
    onFocus: (event) => event.currentTarget.matches(":focus-visible") && moveCursor([0, 0]),
    onKeyDown: (event) => {
      const arrow = ARROWS[event.key];
      if (arrow && !event.altKey) moveCursor(arrow);
      else if (cursor && ["Enter", " "].includes(event.key)) onChange(edited(parts, cursor), false);
      else return;
      event.preventDefault();
    },
  };
  return { plane, cursor, heldExtent: drag?.extent, handlers };
}
