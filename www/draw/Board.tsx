// The surface for a large diagram. It fills its container and fits an extent of cells into it.

import { type ComponentChildren, createContext, type RefObject, type VNode } from "preact";
import { useContext, useMemo } from "preact/hooks";
import { type CellLook, type Extent, MARKS, type Mark, ORIENTATIONS, UNIT } from "./geometry";
import { inPixels, useSize } from "./useSize";

const PADDING_PIXELS = 8;

/** The height of a line of text beside a diagram, in rem. */
const LINE = 1.5;

const Look = createContext<CellLook>({});
const Line = createContext(1);

/** The height of a line of text, in cells. A label sized by it keeps its size on the screen. */
export function useLine(): number {
  return useContext(Line);
}

export interface BoardProps extends CellLook {
  extent: Extent;
  /** Describes the picture to a screen reader. */
  label: string;
  /** Space for labels above the first row and before the first column, in lines of text. */
  margin?: [top: number, left: number];
  /** The largest side of a cell, in rem. */
  largestCell?: number;
  /** The group whose coordinates are (column, row) × UNIT. */
  planeRef?: RefObject<SVGGElement | null>;
  children?: ComponentChildren;
}

export function Board(props: BoardProps): VNode {
  const { extent, orientation = "english", shape = "squares", largestCell = 4.5 } = props;
  const [box, { width, height, rem }] = useSize();
  // A new object would redraw every cell on every frame.
  const look = useMemo(() => ({ orientation, shape }), [orientation, shape]);
  const [a, b, c, d] = ORIENTATIONS[orientation];
  const [columns, rows] = [extent.right - extent.left, extent.bottom - extent.top];
  const farthest = extent.bottom + extent.right;
  const unused = orientation === "russian" ? farthest - (extent.diagonal ?? farthest) : 0;
  const line = LINE * rem;
  const [top = 0, left = 0] = (props.margin ?? []).map((lines) => lines * line);
  const fitted = (space: number, across: number, down: number, depth: number): number =>
    (space - 2 * PADDING_PIXELS - across * left - down * top) / (across * columns + down * depth);
  const cell = Math.min(
    largestCell * rem,
    fitted(width, Math.abs(a), Math.abs(c), rows),
    fitted(height, Math.abs(b), Math.abs(d), rows - unused),
  );
  const [column, row] = [
    extent.left + (columns - left / cell) / 2,
    extent.top + (rows - top / cell) / 2,
  ];
  const shift = [
    width / 2 - cell * (a * column + c * row),
    height / 2 - cell * (b * column + d * (row - unused / 2)),
  ];
  const matrix = [...[a, b, c, d].map((entry) => (entry * cell) / UNIT), ...shift];
  return (
    <div class="board" ref={box}>
      <svg {...inPixels(width, height)} role="img" aria-label={props.label}>
        {cell > 0 && (
          <g class="board-plane" ref={props.planeRef} transform={`matrix(${matrix.join(" ")})`}>
            <Look.Provider value={look}>
              <Line.Provider value={line / cell}>{props.children}</Line.Provider>
            </Look.Provider>
          </g>
        )}
      </svg>
    </div>
  );
}

interface BoardCellProps {
  row: number;
  column: number;
  mark?: Mark;
  /** Shrinks the cell about its centre, as it arrives or leaves. */
  scale?: number;
  class?: string;
}

/** Each mark has a sign as well as a colour. */
const SIGNS: Record<Mark, string | undefined> = {
  plain: undefined,
  first: "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
  second: "m0-6 6 6-6 6-6-6z",
  problem: "m-6-6 12 12m0-12-12 12",
};

export function BoardCell(props: BoardCellProps): VNode {
  const { row, column, mark = "plain", scale = 1 } = props;
  const { shape } = useContext(Look);
  const place = `translate(${(column + 0.5) * UNIT} ${(row + 0.5) * UNIT})`;
  return (
    <g
      class={`cell ${mark} ${props.class ?? ""}`}
      transform={scale === 1 ? place : `${place} scale(${scale})`}
    >
      {shape === "dots" ? (
        <circle r={14} />
      ) : (
        <rect x={-18} y={-18} width={36} height={36} rx={4} />
      )}
      {SIGNS[mark] && <path class="sign" d={SIGNS[mark]} />}
    </g>
  );
}

/** Past this, cells with an element each would take too long to draw in every frame. */
const MOST_SINGLE_CELLS = 200;

/** Many cells share one path for each mark. */
export function BoardCells({ cells }: { cells: (BoardCellProps & { id: number })[] }): VNode[] {
  const { shape } = useContext(Look);
  if (cells.length <= MOST_SINGLE_CELLS)
    return cells.map(({ id, ...cell }) => <BoardCell key={id} {...cell} />);
  const body = (scale: number): string =>
    shape === "dots"
      ? `m${-14 * scale} 0a1 1 0 0 0 ${28 * scale} 0a1 1 0 0 0 ${-28 * scale} 0`
      : `m${-18 * scale} ${-18 * scale}h${36 * scale}v${36 * scale}h${-36 * scale}z`;
  const at = ({ row, column }: BoardCellProps): string =>
    `M${Math.round((column + 0.5) * UNIT)} ${Math.round((row + 0.5) * UNIT)}`;
  return MARKS.map((mark) => {
    const marked = cells.filter((cell) => (cell.mark ?? "plain") === mark);
    return (
      <g key={mark} class={`cell ${mark}`}>
        <path d={marked.map((cell) => at(cell) + body(cell.scale ?? 1)).join("")} />
        {SIGNS[mark] && (
          <path class="sign" d={marked.map((cell) => at(cell) + SIGNS[mark]).join("")} />
        )}
      </g>
    );
  });
}

interface BoardLabelProps {
  /** The centre of the label; the centre of the corner cell is (0.5, 0.5). */
  row: number;
  column: number;
  /** In the board's units. By default the label keeps its size on the screen. */
  size?: number;
  /** Turns the text to run along a row or a column. */
  along?: "row" | "column";
  class?: string;
  children: ComponentChildren;
}

/** Text on a board that stays readable in every orientation. */
export function BoardLabel({ row, column, along, ...rest }: BoardLabelProps): VNode {
  const line = useLine();
  // Scaled, because browsers limit a font's size and a board's units can be of any size.
  const scale = (rest.size ?? 0.72 * line * UNIT) / 16;
  const [a, b, c, d] = ORIENTATIONS[useContext(Look).orientation ?? "english"];
  const slope = { row: b / a, column: c === 0 ? Number.NEGATIVE_INFINITY : d / c };
  const turn = along ? (Math.atan(slope[along]) * 180) / Math.PI : 0;
  // Each orientation's matrix is orthogonal, so its transpose undoes it.
  const upright = `matrix(${a} ${c} ${b} ${d} ${column * UNIT} ${row * UNIT}) rotate(${turn})`;
  return (
    <text
      class={`board-label ${rest.class ?? ""}`}
      font-size={16}
      transform={`${upright} scale(${scale})`}
    >
      {rest.children}
    </text>
  );
}

type CellLabelProps = Omit<BoardLabelProps, "children"> & { text: ComponentChildren };

/** A label in the middle of a cell. */
export function CellLabel({ text, ...cell }: CellLabelProps): VNode {
  return (
    <BoardLabel size={20} {...cell} row={cell.row + 0.5} column={cell.column + 0.5}>
      {text}
    </BoardLabel>
  );
}
