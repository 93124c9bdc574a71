// The flip between a partition and its conjugate, kept in step with the link.
import { useMemo, useRef } from "preact/hooks";
import type { PlacedCell } from "../../draw/geometry";
import { engine } from "../../engine/local";
import type { Partition } from "../../engine/types";
import { type Player, usePlayer } from "../../player/usePlayer";

export interface Flip {
  /** The diagrams at the player's two ends. */
  ends: [Partition, Partition];
  /** The cells at the two ends; absent before a flip, and when too many to move one by one. */
  frames: { cells: PlacedCell[] }[] | undefined;
  player: Player;
  /** Whether the last change to the diagram was a flip. */
  happened: boolean;
  start: () => void;
}

type Pair = { from: Partition; shown: string; flips: number; frames?: Flip["frames"] };

export function useFlip(parts: Partition, setParts: (parts: Partition) => void): Flip {
  // A flip changes `parts` too, but stays within one pair of conjugates. Start a new pair only when
  // something else has changed the diagram.
  const pair = useRef<Pair>({ from: parts, shown: String(parts), flips: 0 });
  if (pair.current.shown !== String(parts)) {
    pair.current = { from: parts, shown: String(parts), flips: 0 };
  }
  const subject = pair.current;
  const image = useMemo(() => engine.conjugate(subject.from), [subject]);
  const player = usePlayer(1, { subject, seconds: 2, hasOwnKey: true });

  return {
    ends: [subject.from, image],
    frames: subject.frames,
    player,
    happened: subject.flips > 0,
    start: () => {
      // The last step is the turn; the ones before it only mark the first row and column.
      subject.frames ??= engine.bijection("conjugate", subject.from).steps?.slice(-2);
      const end = ++subject.flips % 2;
      const next = end === 0 ? subject.from : image;
      subject.shown = String(next);
      setParts(next);
      if (subject.frames) player.playTo(end);
      else player.seek(end);
    },
  };
}
