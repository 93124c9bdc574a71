// The surface for a large diagram. It fills its container and fits an extent of cells into it.
import { type ComponentChildren, createContext, type RefObject, type VNode } from "preact";
import { useContext, useMemo } from "preact/hooks";
import { type CellLook, type Extent, type Mark, ORIENTATIONS, UNIT } from "./geometry";
import { useSize } from "./useSize";

const PADDING_PIXELS = 8;

const Look = createContext<CellLook>({});

export interface BoardProps extends CellLook {
  extent: Extent;
  /** Describes the picture to a screen reader. */
  label: string;
  /** The largest side of a cell, in rem. */
  largestCell?: number;
  /** The group whose coordinates are (column, row) × UNIT. */
  planeRef?: RefObject<SVGGElement | null>;
  children?: ComponentChildren;
}

export function Board(props: BoardProps): VNode {
  const { extent, orientation = "english", shape = "squares", largestCell = 3.75 } = props;
  const [box, { width, height, rem }] = useSize();
  // A new object would redraw every cell on every frame.
  const look = useMemo(() => ({ orientation, shape }), [orientation, shape]);
  const [a, b, c, d] = ORIENTATIONS[orientation];
  const [columns, rows] = [extent.right - extent.left, extent.bottom - extent.top];
  const farthest = extent.bottom + extent.right;
  const unused = orientation === "russian" ? farthest - (extent.diagonal ?? farthest) : 0;
  const cell = Math.min(
    largestCell * rem,
    (width - 2 * PADDING_PIXELS) / (Math.abs(a) * columns + Math.abs(c) * rows),
    (height - 2 * PADDING_PIXELS) / (Math.abs(b) * columns + Math.abs(d) * (rows - unused)),
  );
  const [column, row] = [extent.left + columns / 2, extent.top + rows / 2];
  const shift = [
    width / 2 - cell * (a * column + c * row),
    height / 2 - cell * (b * column + d * (row - unused / 2)),
  ];
  const matrix = [...[a, b, c, d].map((entry) => (entry * cell) / UNIT), ...shift];
  return (
    <div class="board" ref={box}>
      <svg
        width={width}
        height={height}
        viewBox={`0 0 ${width} ${height}`}
        role="img"
        aria-label={props.label}
      >
        {cell > 0 && (
          <g class="board-plane" ref={props.planeRef} transform={`matrix(${matrix.join(" ")})`}>
            <Look.Provider value={look}>{props.children}</Look.Provider>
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
  first: "M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
  second: "M0-6L6 0 0 6-6 0Z",
  problem: "M-6-6L6 6M6-6L-6 6",
};

export function BoardCell({
  row,
  column,
  mark = "plain",
  scale = 1,
  ...rest
}: BoardCellProps): VNode {
  const { shape } = useContext(Look);
  const place = `translate(${(column + 0.5) * UNIT} ${(row + 0.5) * UNIT})`;
  return (
    <g
      class={`cell ${mark} ${rest.class ?? ""}`}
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

interface BoardLabelProps {
  /** The centre of the label; the centre of the corner cell is (0.5, 0.5). */
  row: number;
  column: number;
  /** In the board's units. */
  size?: number;
  /** Turns the text to run along a row or a column. */
  along?: "row" | "column";
  class?: string;
  children: ComponentChildren;
}

/** Text on a board that stays readable in every orientation. */
export function BoardLabel({ row, column, size = 16, along, ...rest }: BoardLabelProps): VNode {
  const [a, b, c, d] = ORIENTATIONS[useContext(Look).orientation ?? "english"];
  const slope = { row: b / a, column: c === 0 ? Number.NEGATIVE_INFINITY : d / c };
  const turn = along ? (Math.atan(slope[along]) * 180) / Math.PI : 0;
  // Each orientation's matrix is orthogonal, so its transpose undoes it.
  const upright = `matrix(${a} ${c} ${b} ${d} ${column * UNIT} ${row * UNIT}) rotate(${turn})`;
  return (
    <text class={`board-label ${rest.class ?? ""}`} font-size={size} transform={upright}>
      {rest.children}
    </text>
  );
}
