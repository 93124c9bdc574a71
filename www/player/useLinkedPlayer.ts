// A player whose resting step is kept in the link.
import { useEffect, useRef, useState } from "preact/hooks";
import { resultsHidden } from "../state";
import { type Player, usePlayer } from "./usePlayer";

interface Options {
  subject: unknown;
  seconds?: number;
  /** The link's step; `null` stands for the last. */
  step: number | null;
  onRest: (step: number | null) => void;
}

export function useLinkedPlayer(last: number, options: Options): Player {
  const { subject, seconds, onRest } = options;
  // While results are hidden, the last step shows only to those who have played up to it.
  const [played, setPlayed] = useState<{ subject: unknown }>();
  const hasPlayed = played !== undefined && played.subject === subject;
  if (played && !(resultsHidden.value && hasPlayed)) setPlayed(undefined);
  const wanted = Math.min(options.step ?? last, last);
  const linked = wanted === last && resultsHidden.value && !hasPlayed ? 0 : wanted;
  const player = usePlayer(last, { subject, seconds, start: linked, hasOwnKey: true });
  const resting = player.moving ? null : Math.ceil(player.position);
  const seen = useRef(linked);
  useEffect(() => {
    const linkChanged = seen.current !== linked;
    seen.current = linked;
    if (resting === null || resting === linked) return;
    // If the link has changed, move the player to it. Otherwise the player has moved: update the
    // link.
    if (linkChanged) return player.seek(linked);
    setPlayed({ subject });
    onRest(resting === last ? null : resting);
  });
  return player;
}

/** The step that the player is moving onto, and the share of that move that is done (1 at rest). */
export function arrival({ position }: Player): { step: number; share: number } {
  const step = Math.ceil(position);
  return { step, share: position - step + 1 };
}
