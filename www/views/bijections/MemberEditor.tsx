// Drawing an input or a guess. The text field beside it does the same by keyboard.

import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { Board, BoardCell, BoardCells, CellLabel } from "../../draw/Board";
import { BoardDiagram } from "../../draw/BoardDiagram";
import { DiagramEditor, spaceToGrow } from "../../draw/DiagramEditor";
import {
  cellCount,
  cellsOf,
  type Extent,
  extentOf,
  MOST_CELLS,
  type PlacedCell,
  UNIT,
} from "../../draw/geometry";
import { holds } from "../../draw/useCellEditing";
import type { MemberKind } from "../../engine/types";
import { marksOf } from "../../player/frames";
import { shortened } from "../../words/format";
import { memberText } from "./members";
import { MARGIN, RowLengths, Signs } from "./Overlays";

/** More cells than this are too small to aim at. */
const MOST_SPOTS = 200;

interface MemberEditorProps {
  kind: MemberKind;
  parts: number[];
  /** The first frame of the map: its marks, and any cells beside the diagram. */
  cells?: PlacedCell[];
  onChange: (parts: number[], continuing?: boolean) => void;
}

function Spot(props: { row: number; column: number; onClick: () => void; ghost?: string }): VNode {
  const { row, column, ghost } = props;
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the keyboard has the text field
    <g class="bijection-spot pointing screen-only" onClick={props.onClick}>
      {ghost !== undefined && <BoardCell row={row} column={column} class="ghost" />}
      <CellLabel row={row} column={column} class="faint" text={ghost} />
      <rect class="target" x={column * UNIT} y={row * UNIT} width={UNIT} height={UNIT} rx={4} />
    </g>
  );
}

/** A click past a row lengthens it; a click on a cell cuts the row off there. */
function CompositionEditor({ parts, onChange }: MemberEditorProps): VNode {
  const setRow = (row: number, length: number) => (): void =>
    onChange([...parts.slice(0, row), length, ...parts.slice(row + 1)].filter(Boolean));
  const extent = spaceToGrow([Math.max(0, ...parts), ...parts.slice(1)]);
  return (
    <Board extent={extent} margin={MARGIN} label={shortened(memberText("composition", parts))}>
      <BoardDiagram parts={parts} />
      <RowLengths rows={parts} />
      {cellsOf(parts).map(({ id, row, column }) => (
        <Spot key={id} row={row} column={column} onClick={setRow(row, column)} />
      ))}
      {[...parts, 0].map((part, row) => (
        <Spot
          key={`end ${row}`}
          row={row}
          column={part}
          ghost="+"
          onClick={setRow(row, part + 1)}
        />
      ))}
    </Board>
  );
}

/** A click in a gap changes its sign; a click on a one takes it away. */
function SignsEditor({ parts: signs, onChange }: MemberEditorProps): VNode {
  const extent: Extent = { top: 0, left: 0, bottom: 1, right: 2 * signs.length + 3 };
  return (
    <Board extent={extent} label={shortened(memberText("signs", signs))}>
      <Signs signs={signs} />
      {[...signs, 0].map((_, one) => (
        <g key={one}>
          <BoardCell row={0} column={2 * one} />
          <CellLabel row={0} column={2 * one} size={26} class="on-cell" text="1" />
          <Spot
            row={0}
            column={2 * one}
            onClick={() => onChange(signs.filter((_, gap) => gap !== Math.max(0, one - 1)))}
          />
        </g>
      ))}
      {signs.map((sign, gap) => (
        <Spot
          key={`gap ${gap}`}
          row={0}
          column={2 * gap + 1}
          onClick={() => onChange(signs.map((each, at) => (at === gap ? 1 - sign : each)))}
        />
      ))}
      <Spot
        row={0}
        column={2 * signs.length + 2}
        ghost="1"
        onClick={() => onChange([...signs, 0])}
      />
    </Board>
  );
}

/** An outline, for what has too many cells to draw one by one. */
export function Outline({ kind, parts }: { kind: MemberKind; parts: number[] }): VNode {
  return useMemo(() => {
    const rows = kind === "signs" ? [parts.length + 1] : parts;
    const right =
      kind === "composition"
        ? rows.reduce((one, other) => Math.max(one, other), 1)
        : (rows[0] ?? 1);
    return (
      <Board
        extent={{ top: 0, left: 0, bottom: rows.length, right }}
        label={shortened(memberText(kind, parts))}
      >
        <BoardDiagram parts={rows} />
      </Board>
    );
  }, [kind, parts]);
}

export function MemberEditor(props: MemberEditorProps): VNode {
  const { kind, parts, cells = [], onChange } = props;
  const most = kind === "partition" ? MOST_CELLS : MOST_SPOTS;
  if (parts.length > most || cellCount(parts) > most) return <Outline kind={kind} parts={parts} />;
  if (kind === "signs") return <SignsEditor {...props} />;
  if (kind === "composition") return <CompositionEditor {...props} />;
  const beside = cells.filter((cell) => !holds(parts, cell));
  const space = spaceToGrow(parts);
  const extent = extentOf([...beside, { row: space.bottom - 1, column: space.right - 1 }]);
  return (
    <DiagramEditor
      parts={parts}
      onChange={onChange}
      mark={marksOf(cells)}
      extent={extent}
      margin={MARGIN}
    >
      <BoardCells cells={beside} />
      <RowLengths rows={parts} />
    </DiagramEditor>
  );
}
