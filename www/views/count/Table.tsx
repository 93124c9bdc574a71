// A table of numbers with arrows between them. Only what is in sight is drawn.
import type { VNode } from "preact";
import { exporting } from "../../draw/Figure";
import { type Drawing, type Point, Sheet } from "../../draw/Sheet";
import type { Size } from "../../draw/useSize";
import { type Arc, Arrows, type Cell, Cells, type Entry, type Tone } from "./marks";

export type Place = [row: number, column: number];
export type Link = [from: Place, to: Place, tone: Tone];

interface TableProps {
  label: string;
  /** Stands over the columns' heads. */
  title?: string;
  columns: string[];
  /** The rows' heads, as one or two columns that begin with their own name. */
  heads: string[][];
  /** Says which rows have their last head in bold. */
  stressed?: (row: number) => boolean;
  /** The least width and height of an entry, in rem. */
  least: Point;
  entry: (row: number, column: number) => Entry | undefined;
  chosen: Place;
  links?: Link[];
  /** How much of each link is drawn so far. */
  share?: number;
  onChoose?: (row: number, column: number) => void;
}

/** The space for so many digits, in rem. */
export function widthFor(text: string): number {
  return 0.6 + 0.45 * text.length;
}

function measured({ title, heads }: TableProps): { rows: number; edges: number[]; margin: Point } {
  let edge = 0.2;
  const edges = heads.map((texts) => {
    edge += Math.max(...texts.map(widthFor));
    return edge;
  });
  return { rows: (heads[0]?.length ?? 1) - 1, edges, margin: [edge + 0.4, title ? 2.6 : 1.6] };
}

/** A link goes round the entries that lie between its ends. */
function arcBetween([x, y]: Point, [toX, toY]: Point, [width, height]: Point, tone: Tone): Arc {
  const [side, foot] = [width / 2, height / 2];
  const bulge = Math.min(0.35 * height, 7);
  if (y === toY) return { from: [x, y + foot], to: [toX - 4, y + foot], bulge: -bulge, tone };
  if (x !== toX)
    return { from: [x - side, y - foot / 2], to: [toX + side, toY + foot / 2], bulge: 0, tone };
  return { from: [x + side, y], to: [x + side, toY], bulge: Math.sign(toY - y) * bulge, tone };
}

function draw(props: TableProps, { width, height, rem }: Size): Drawing {
  const { columns, entry, links = [], share = 1 } = props;
  const { rows, edges, margin } = measured(props);
  const across = Math.min(4 * rem, (width - (margin[0] + 0.6) * rem) / columns.length);
  const down = Math.min(3 * rem, (height - (margin[1] + 0.4) * rem) / rows);
  const left = (width - across * columns.length + (margin[0] - 0.6) * rem) / 2;
  const top = (height - down * rows + (margin[1] - 0.4) * rem) / 2;
  const at = (row: number, column: number): Point => [
    left + (column + 0.5) * across,
    top + (row + 0.5) * down,
  ];
  const placeOf = ([x, y]: Point): Place => [
    Math.floor((y - top) / down),
    Math.floor((x - left) / across),
  ];
  // Arrows need gaps to run in.
  const gap = props.links ? 0.16 : 0.04;
  const size: Point = [across * (1 - gap) - 1, Math.max(down * (1 - gap), 0.9 * rem) - 1];
  const fontSize =
    rem * Math.max(0.875, Math.min(1.1, down / rem / 1.7, across / rem / (props.least[0] + 0.4)));

  const within = (from: Point, to: Point): VNode => {
    const [[firstRow, firstColumn], [lastRow, lastColumn]] = [placeOf(from), placeOf(to)];
    const cells: Cell[] = [];
    for (let row = Math.max(0, firstRow); row <= lastRow; row++) {
      for (let column = Math.max(0, firstColumn); column <= lastColumn; column++) {
        const found = entry(row, column);
        if (found) cells.push({ ...found, centre: at(row, column), size });
      }
    }
    const arcs = links.map(([start, end, tone]) =>
      arcBetween(at(...start), at(...end), size, tone),
    );
    return (
      <g font-size={fontSize}>
        <Cells cells={cells} />
        <Arrows arcs={arcs} share={share} head={(links.length > 2 ? 0.3 : 0.42) * rem} />
      </g>
    );
  };
  const heading = top - 0.7 * rem;
  const isBold = (line: number, index: number): unknown =>
    line > 0 && index === edges.length - 1 && props.stressed?.(line - 1);
  const rowHead = (line: number): VNode[] =>
    props.heads.map((texts, index) => (
      <text
        key={index}
        class={`count-head count-end${isBold(line, index) ? " stressed" : ""}`}
        x={left + ((edges[index] ?? 0) - margin[0]) * rem}
        y={line > 0 ? at(line - 1, 0)[1] : heading}
      >
        {texts[line]}
      </text>
    ));
  const columnHeads = columns.map((text, column) => (
    <text key={column} class="count-head" x={at(0, column)[0]} y={heading}>
      {text}
    </text>
  ));
  const [x, y] = at(...props.chosen);
  const title = (
    <text class="axis-label" x={left + (across * columns.length) / 2} y={heading - 1.1 * rem}>
      {props.title}
    </text>
  );
  return {
    // A table with arrows does not outline the chosen entry, since the arrows point at it.
    marks: props.links ? (
      <path
        class="axis-line"
        fill="none"
        d={`M${left} ${top + down * rows}V${top}h${across * columns.length}`}
      />
    ) : (
      entry(...props.chosen) && (
        <rect
          class="count-cursor"
          x={x - across / 2}
          y={y - down / 2}
          width={across}
          height={down}
        />
      )
    ),
    marksWithin: exporting.value ? () => within([0, 0], [width, height]) : within,
    heads: {
      edge: [left - 1, top - 1],
      top: [title, columnHeads],
      left: Array.from({ length: rows }, (_, row) => rowHead(row + 1)),
      corner: rowHead(0),
    },
    focus: [x, y],
    onPick:
      props.onChoose &&
      ((point) => entry(...placeOf(point)) && props.onChoose?.(...placeOf(point))),
  };
}

export function Table(props: TableProps): VNode {
  const { label, columns, least, chosen, onChoose } = props;
  const { rows, margin } = measured(props);
  return (
    <Sheet
      label={label}
      least={[least[0] * columns.length + margin[0] + 0.6, least[1] * rows + margin[1] + 0.4]}
      onArrow={onChoose && (([right, down]) => onChoose(chosen[0] + down, chosen[1] + right))}
    >
      {(size) => draw(props, size)}
    </Sheet>
  );
}
