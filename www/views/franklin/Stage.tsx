// The large diagram, with its diagonal and smallest row marked.
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { plainText, RichText } from "../../controls";
import { PartitionLink } from "../../draw/Diagram";
import { DiagramEditor, spaceToGrow } from "../../draw/DiagramEditor";
import { Figure } from "../../draw/Figure";
import { extentOf } from "../../draw/geometry";
import { tikzPicture } from "../../draw/tikz";
import type { Partition } from "../../engine/types";
import { marksOf } from "../../player/frames";
import { MovingCells } from "../../player/MovingCells";
import { resultsHidden, stepPieces, useAnnouncement } from "../../state";
import { partitionText, shortened } from "../../words/format";
import { errorText, problemOf } from "../../words/problems";
import { Measures, Vacated } from "./Overlays";
import type { Trip } from "./useTrip";
import { words as t } from "./words";

function caption({ frame: { step, leg }, error }: Trip): string {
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
  if (resultsHidden.value) return t.predict;
  return (rowMoves ? t.compareRow : t.compareDiagonal)(m, s, !image);
}

function isRepeat(error: Error): boolean {
  return problemOf(error)?.code === "repeatedPart";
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
  // Size the board by the trip's first diagram, so that it holds still when the cells arrive.
  const space = spaceToGrow(frames[0]?.leg?.parts ?? parts);
  const [bottom, right] = [
    Math.max(space.bottom, travelled.bottom),
    Math.max(space.right, travelled.right),
  ];
  const measured = frame.step === "compare" || frame.step === "retreat";
  // In a lesson's step the student builds the diagram, so a repeated part is not shown as an error.
  const isUnfinished = trip.error && stepPieces.value;
  const text = caption(trip);
  useAnnouncement(
    player.moving ? undefined : `${shortened(partitionText(parts))}. ${plainText(text)}`,
  );

  return (
    <Figure
      name="franklin"
      title={
        <p class="subject">
          <PartitionLink parts={parts} /> <small>{t.parity(parts.length)}</small>
        </p>
      }
      steady
      caption={<RichText text={text} />}
      tikz={frame.cells.length > 0 ? () => tikzPicture(frame.cells) : undefined}
    >
      <DiagramEditor
        parts={parts}
        onChange={onChange}
        mark={isUnfinished ? undefined : marksOf(frame.cells)}
        margin={[1.1, 2.4]}
        extent={{ top: 0, left: 0, bottom, right }}
        instead={
          !atRest && (
            <>
              {!measured && frame.leg && <Vacated leg={frame.leg} />}
              <MovingCells frames={frames} position={player.position} />
            </>
          )
        }
      >
        {measured && (atRest || frame.step === "compare") && frame.leg && parts.length > 0 && (
          <Measures leg={frame.leg} />
        )}
      </DiagramEditor>
    </Figure>
  );
}
