import type { ComponentChildren, VNode } from "preact";
import { useMemo } from "preact/hooks";
import { engine } from "../engine/local";
import type { Partition } from "../engine/types";
import { useAnnouncement } from "../state";
import { commonWords } from "../words/common";
import { Board, BoardCell, type BoardProps, CellLabel } from "./Board";
import { BoardDiagram } from "./BoardDiagram";
import { diagramLabel } from "./Diagram";
import {
  type CellLook,
  cellCount,
  type Extent,
  type Mark,
  MOST_CELLS,
  outlinePath,
  UNIT,
} from "./geometry";
import { edited, holds, useCellEditing } from "./useCellEditing";

interface DiagramEditorProps extends CellLook, Pick<BoardProps, "margin"> {
  parts: Partition;
  /** `continuing` is true after the first change of a drag: pass it on as the link's `replace`. */
  onChange: (parts: Partition, continuing: boolean) => void;
  mark?: (row: number, column: number) => Mark;
  /** By default, the diagram with space to grow. */
  extent?: Extent;
  /** Drawn in place of the diagram, as during an animation. Editing waits until it is gone. */
  instead?: ComponentChildren;
  /** Overlays, in the board's coordinates. */
  children?: ComponentChildren;
}

export function spaceToGrow(parts: Partition): Extent {
  const [bottom, right] = [Math.max(4, parts.length + 1), Math.max(5, (parts[0] ?? 0) + 1)];
  const diagonal = parts.reduce((most, part, row) => Math.max(most, part + row + 2), 6);
  return { top: 0, left: 0, bottom, right, diagonal };
}

/** A diagram to build by click, tap, drag or keys. It fills its container. */
export function DiagramEditor(props: DiagramEditorProps): VNode {
  const { parts, onChange, orientation = "english" } = props;
  const extent = props.extent ?? spaceToGrow(parts);
  const editing = useCellEditing({ parts, onChange, extent, orientation });
  const editable = !props.instead && cellCount(parts) <= MOST_CELLS;
  const cursor = editable ? editing.cursor : undefined;
  const corners = useMemo(
    () => (editable ? engine.describe(parts).freeCorners : []),
    [parts, editable],
  );

  useAnnouncement(cursor?.byKey ? commonWords.editor.at(cursor, holds(parts, cursor)) : "");

  return (
    <div
      class={`diagram-editor${cursor ? " pointing" : ""}${props.instead ? " playing" : ""}`}
      role="application"
      aria-label={commonWords.editor.keys}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes its own keys
      tabIndex={0}
      {...(editable && editing.handlers)}
    >
      <Board
        extent={editing.heldExtent ?? extent}
        margin={props.margin}
        orientation={orientation}
        shape={props.shape}
        label={diagramLabel(parts)}
        planeRef={editing.plane}
      >
        <g class="screen-only">
          {corners.map(({ row, column }) => (
            <g key={`${row} ${column}`}>
              <BoardCell row={row} column={column} class="ghost" />
              <CellLabel row={row} column={column} class="faint" text="+" />
            </g>
          ))}
        </g>
        {props.instead || <BoardDiagram parts={parts} mark={props.mark} />}
        {props.children}
        {cursor && (
          <g class="screen-only">
            <path
              class={`preview ${holds(parts, cursor) ? "removing" : "adding"}`}
              d={outlinePath(parts, UNIT) + outlinePath(edited(parts, cursor), UNIT)}
            />
            {cursor.byKey && <BoardCell row={cursor.row} column={cursor.column} class="cursor" />}
          </g>
        )}
      </Board>
    </div>
  );
}
