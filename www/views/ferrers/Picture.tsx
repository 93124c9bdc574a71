import type { VNode } from "preact";
import { plainText, RichText } from "../../controls";
import { DiagramEditor, spaceToGrow } from "../../draw/DiagramEditor";
import { Figure } from "../../draw/Figure";
import { type CellLook, cellsOf, type Extent, MOST_CELLS } from "../../draw/geometry";
import { tikzPicture } from "../../draw/tikz";
import type { Description, Partition } from "../../engine/types";
import { MovingCells } from "../../player/MovingCells";
import { eased } from "../../player/usePlayer";
import { useAnnouncement } from "../../state";
import { LONGEST_WITHOUT_POWERS, partitionText, shortened, whole } from "../../words/format";
import { powersKey } from "../../words/powers";
import { Measures, Mirror, RowLengths } from "./Measures";
import { type Overlay, Overlays } from "./Overlays";
import type { Flip } from "./useFlip";
import { words as t } from "./words";

interface PictureProps {
  parts: Partition;
  facts: Description;
  flip: Flip;
  look: CellLook;
  overlays: Overlay[];
  onChange: (parts: Partition, continuing: boolean) => void;
}

function caption({ parts, facts, flip, overlays }: PictureProps, between: boolean): string {
  if (between) return t.flipping;
  if (facts.size === 0) return t.empty;
  if (flip.happened) {
    return facts.isSelfConjugate ? t.unchanged : t.flipped(parts.length, parts[0] ?? 0);
  }
  if (facts.size > MOST_CELLS) return t.outlineOnly;
  if (overlays.includes("corners"))
    return t.corners(facts.removableCorners.length, facts.freeCorners.length);
  return overlays.includes("hooks") ? t.hooks : t.invitation;
}

/** An equation where the partition is short enough to be written as a sum. */
function Heading({ parts, size }: { parts: Partition; size: number }): VNode {
  if (size > 0 && parts.length <= LONGEST_WITHOUT_POWERS)
    return <p class="subject">{`${whole(size)} = ${parts.map(whole).join(" + ")}`}</p>;
  const text = shortened(partitionText(parts), 48);
  return (
    <p class="subject">
      {`n = ${whole(size)}: ${text}`} <small>{powersKey([text])}</small>
    </p>
  );
}

export function Picture(props: PictureProps): VNode {
  const { parts, facts, flip, look } = props;
  const { position, moving } = flip.player;
  const between = flip.frames !== undefined && moving;
  const turned = eased(position);

  const [before, after] = flip.ends.map(spaceToGrow) as [Extent, Extent];
  // The top row swings first and lands early, so the picture makes space before it gives any up.
  const side = (from: number, to: number): number =>
    from + (to - from) * eased(to > from ? position / 0.4 : position);
  const [bottom, right] = [side(before.bottom, after.bottom), side(before.right, after.right)];

  const sum = shortened(partitionText(parts), 48);
  const text = caption(props, between);
  useAnnouncement(
    between
      ? undefined
      : `${t.summary(sum, facts.size, parts.length)} ${flip.happened ? plainText(text) : ""}`,
  );

  return (
    <Figure
      name="diagram"
      title={<Heading parts={parts} size={facts.size} />}
      steady
      caption={<RichText text={text} />}
      tikz={facts.size <= MOST_CELLS ? () => tikzPicture(cellsOf(parts), look) : undefined}
    >
      <DiagramEditor
        {...look}
        parts={parts}
        onChange={props.onChange}
        margin={[1.9, 3]}
        extent={{ top: 0, left: 0, bottom, right, diagonal: before.diagonal }}
        instead={between && flip.frames && <MovingCells frames={flip.frames} position={position} />}
      >
        {between && <Mirror reach={Math.min(bottom, right)} />}
        <Measures from={flip.ends[0]} turned={turned} />
        {!between && <RowLengths parts={parts} />}
        {!between && <Overlays facts={facts} shown={props.overlays} />}
      </DiagramEditor>
    </Figure>
  );
}
