// The large diagram, with its diagonal and smallest row ringed.
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { RichText } from "../../controls/Tex";
import { BoardLabel } from "../../draw/Board";
import { PartitionLink } from "../../draw/Diagram";
import { DiagramEditor, roomToGrow } from "../../draw/DiagramEditor";
import { Figure } from "../../draw/Figure";
import { extentOf, UNIT } from "../../draw/geometry";
import type { Partition } from "../../engine/types";
import { tikzPicture } from "../../export/tikz";
import { marksOf } from "../../player/frames";
import { MovingCells } from "../../player/MovingCells";
import { useAnnouncement } from "../../shell/announce";
import { partitionText, shortened, whole } from "../../words/format";
import { errorText, problemOf } from "../../words/problems";
import type { Leg, Trip } from "./useTrip";
import { words } from "./words";

function caption({ frame: { step, leg }, error }: Trip): string {
  const t = words();
  if (!leg) return error ? `${errorText(error)} ${isRepeat(error) ? t.repeated : ""}` : "";
  const { smallest: m, diagonal: s, outcome, image } = leg.move;
  if (outcome === "empty") return t.empty;
  const rowMoves = outcome === "rowMoves" || outcome === "rowStuck";
  if (step === "lift") return rowMoves ? t.liftRow(m) : t.liftDiagonal(s);
  if (step === "land" && image) {
    const text = shortened(partitionText(image), 40);
    return (rowMoves ? t.landOnDiagonal : t.landAsRow)(text, image.length);
  }
  if (step === "clash") return rowMoves ? t.rowStuck(m) : t.diagonalStuck(s);
  if (step === "retreat") return t.retreat(shortened(partitionText(leg.parts), 40));
  return rowMoves ? t.compareRow(m, s) : t.compareDiagonal(m, s);
}

function isRepeat(error: Error): boolean {
  return problemOf(error)?.code === "repeatedPart";
}

/** A loop around the straight run of `count` cells that starts at (row, column). */
function Ring(props: { row: number; column: number; count: number; slanted?: boolean }): VNode {
  const { row, column, count, slanted } = props;
  const reach = (slanted ? 0.66 : 0.56) * UNIT;
  const length = (count - 1) * UNIT * (slanted ? Math.SQRT2 : 1);
  return (
    <rect
      class={`franklin-ring ${slanted ? "first" : "second"}`}
      transform={`translate(${(column + 0.5) * UNIT} ${(row + 0.5) * UNIT}) rotate(${slanted ? 135 : 0})`}
      x={-reach}
      y={-reach}
      width={length + 2 * reach}
      height={2 * reach}
      rx={slanted ? reach : 8}
    />
  );
}

/** `line` is the height of a line of text, in cells. */
function Measures({ leg: { parts, move }, line }: { leg: Leg; line: number }): VNode {
  const [largest, last] = [parts[0] ?? 0, parts.length - 1];
  const size = 0.75 * line * UNIT;
  return (
    <g>
      <Ring slanted row={0} column={largest - 1} count={move.diagonal} />
      <Ring row={last} column={0} count={move.smallest} />
      <BoardLabel
        row={-0.2 - 0.55 * line}
        column={largest - 0.3}
        size={size}
        class="franklin-measure first"
      >
        <tspan>s</tspan> = {whole(move.diagonal)}
      </BoardLabel>
      <BoardLabel row={last + 0.5} column={-0.3} size={size} class="franklin-measure second beside">
        <tspan>m</tspan> = {whole(move.smallest)}
      </BoardLabel>
    </g>
  );
}

interface StageProps {
  parts: Partition;
  trip: Trip;
  onChange: (parts: Partition, continuing: boolean) => void;
}

export function Stage({ parts, trip, onChange }: StageProps): VNode {
  const { frames, frame, player } = trip;
  const atRest = player.position === player.step && !["lift", "land", "clash"].includes(frame.step);
  const travelled = useMemo(() => extentOf(frames.flatMap(({ cells }) => cells)), [frames]);
  // The room is that of the trip's start, so the board holds still when the cells arrive.
  const room = roomToGrow(frames[0]?.leg?.parts ?? parts);
  const [bottom, right] = [
    Math.max(room.bottom, travelled.bottom),
    Math.max(room.right, travelled.right),
  ];
  const line = Math.max(0.6, Math.max(1.6 * bottom, right) / 16);
  const measured = frame.step === "compare" || frame.step === "retreat";
  const text = caption(trip);
  useAnnouncement(
    player.moving ? undefined : `${shortened(partitionText(parts))}. ${text.replace(/[$*]/g, "")}`,
  );

  return (
    <Figure
      kind="stage"
      name="franklin"
      title={
        <p class="franklin-title">
          <PartitionLink parts={parts} /> <span class="muted">{words().parity(parts.length)}</span>
        </p>
      }
      caption={<RichText text={text} />}
      tikz={frame.cells.length > 0 ? () => tikzPicture(frame.cells) : undefined}
    >
      <DiagramEditor
        parts={parts}
        onChange={onChange}
        mark={marksOf(frame.cells)}
        extent={{ top: -0.2 - 1.1 * line, left: -0.3 - 2.6 * line, bottom, right: right + 0.3 }}
        instead={!atRest && <MovingCells frames={frames} position={player.position} />}
      >
        {measured && (atRest || frame.step === "compare") && frame.leg && parts.length > 0 && (
          <Measures leg={frame.leg} line={line} />
        )}
      </DiagramEditor>
    </Figure>
  );
}
