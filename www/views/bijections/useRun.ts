// The chosen map applied to the chosen input, and the player that shows it.
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { type Outcome, outcomeOf } from "../../engine/outcome";
import type { MapMember, Movement } from "../../engine/types";
import { type Job, useWork } from "../../engine/useJob";
import { address } from "../../link/address";
import { type Player, usePlayer } from "../../player/usePlayer";
import { resultsHidden } from "../../state";
import { isSameMember } from "./members";
import type { Choices } from "./useChoices";

export interface Run extends Outcome<Movement> {
  job: Job<unknown>;
  player: Player;
  /** Whether the image is on show. */
  isOver: boolean;
  /** Plays from the start, as soon as this is the map and input and its steps have come. */
  playWhenReady: (id: string, input: MapMember) => void;
}

export function useRun({ entry: { id }, input, guess }: Choices): Run {
  // The link's text stands for the parts, of which there may be a million.
  const job = useWork([id, address.value.query.p, input.options], (call) =>
    call("tryBijection", id, input.parts, input.options),
  );
  const outcome = useMemo(() => outcomeOf(job.value), [job.value]);
  // Cells that are too many to move jump from the input to the image in one step.
  const last = outcome.moved ? (outcome.steps?.length ?? 2) - 1 : 0;
  const subject = useMemo(() => [outcome, guess], [outcome, guess]);
  const player = usePlayer(last, { subject, seconds: 1.3 });

  // Reveal shows the image, and hiding takes it away again.
  const hidden = resultsHidden.value;
  const wasHidden = useRef(hidden);
  useEffect(() => {
    if (hidden !== wasHidden.current) player.seek(hidden ? 0 : last);
    wasHidden.current = hidden;
  }, [hidden]);

  const [wanted, setWanted] = useState<{ id: string; input: MapMember }>();
  const isReady = job.value !== undefined && wanted?.id === id && isSameMember(wanted.input, input);
  useEffect(() => {
    if (!isReady) return;
    setWanted(undefined);
    player.playTo(last, 0);
  }, [isReady]);

  return {
    ...outcome,
    job,
    player,
    isOver: last > 0 && player.position === last,
    playWhenReady: (by, member) => setWanted({ id: by, input: member }),
  };
}
