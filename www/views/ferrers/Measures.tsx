// The two rulers beside the diagram. In a flip they trade places, and so do their names.
import type { VNode } from "preact";
import { BoardLabel, useLine } from "../../draw/Board";
import { UNIT } from "../../draw/geometry";
import type { Partition } from "../../engine/types";
import { whole } from "../../words/format";
import { words } from "./words";

interface RulerProps {
  length: number;
  /** 0 along the top row, 1 down the first column, and between them during a flip. */
  turned: number;
  class: string;
}

/** Slides like a tape around the diagram's corner, so that it never covers a cell. */
function Ruler({ length, turned, ...rest }: RulerProps): VNode {
  const line = useLine();
  // Beside the column it stands further out, to leave space for the rows' lengths.
  const [above, beside] = [0.6 * line, 1.7 * line];
  /**
   * A point on the ruler's track, which runs up the left side and then along the top. On the top,
   * `along` is the column; smaller values go on round the corner. `out` moves away from the
   * diagram.
   */
  const place = (along: number, out: number): { row: number; column: number } =>
    along >= -beside
      ? { row: -above - out, column: along }
      : { row: -above - beside - along, column: -beside - out };
  const start = -turned * (length + above + beside);
  const end = start + length;
  const corner = Math.min(end, Math.max(start, -beside));
  const tip = -0.25 * line;
  const points = [
    place(start, tip),
    place(start, 0),
    place(corner, 0),
    place(end, 0),
    place(end, tip),
  ];
  // Halfway through a flip both labels reach the corner, so the second moves aside.
  const passing = rest.class === "second" ? 0.8 * Math.sin(Math.PI * turned) ** 8 : 0;
  const label = place(start + length / 2, 0.65 * line);
  const resting = turned === 0 || turned === 1;
  return (
    <g class={`ruler ${rest.class}`}>
      <path d={`M${points.map(({ row, column }) => `${column * UNIT} ${row * UNIT}`).join("L")}`} />
      <BoardLabel
        row={label.row}
        column={label.column - passing * line}
        size={line * UNIT * (resting ? 0.72 : 1.1)}
        along={resting ? (turned ? "column" : "row") : undefined}
      >
        {resting && `${turned ? words.length : words.largest}: `}
        {whole(length)}
      </BoardLabel>
    </g>
  );
}

/** `from` is the diagram before the flip. */
export function Measures({ from, turned }: { from: Partition; turned: number }): VNode | null {
  const [largest] = from;
  if (!largest) return null;
  return (
    <>
      <Ruler class="first" length={largest} turned={turned} />
      <Ruler class="second" length={from.length} turned={1 - turned} />
    </>
  );
}

/** Each row's length, written before it. */
export function RowLengths({ parts }: { parts: Partition }): VNode | null {
  const line = useLine();
  if (line > 1.4) return null;
  return (
    <g class="row-lengths">
      {[...parts.entries()].map(([row, part]) => (
        <BoardLabel key={row} row={row + 0.5} column={-0.75 * line}>
          {part}
        </BoardLabel>
      ))}
    </g>
  );
}

/** The diagonal that the diagram turns about, `reach` cells long. */
export function Mirror({ reach }: { reach: number }): VNode {
  const [from, to] = [-useLine() * UNIT, reach * UNIT];
  return <path class="mirror-line" d={`M${from} ${from}L${to} ${to}`} />;
}
