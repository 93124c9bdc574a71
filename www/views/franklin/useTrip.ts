// Franklin's move there and back, as one run of frames that is kept in step with the link.
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { attempt, engine } from "../../engine/local";
import { outcomeOf } from "../../engine/outcome";
import type { FranklinMove, Partition, StepCell, StepFrame } from "../../engine/types";
import { withIdsOf } from "../../player/frames";
import { type Player, usePlayer } from "../../player/usePlayer";

/** A partition and what the rule does with it. */
export interface Leg {
  parts: Partition;
  move: FranklinMove;
}

export interface TripFrame {
  cells: StepCell[];
  step: StepFrame["caption"]["step"];
  /** Absent where the rule does not apply. */
  leg?: Leg;
}

interface Route {
  /** One frame without cells, if they are too many to move one by one. */
  frames: TripFrame[];
  error?: Error;
  image?: Partition | null;
}

export interface Trip extends Route {
  frame: TripFrame;
  player: Player;
  /** Whether the next click takes the cells back. */
  isAway: boolean;
  canMove: boolean;
  move: () => void;
  /** Shows another partition and plays its move. */
  startFrom: (parts: Partition) => void;
}

/** The frame in which the cells arrive, well or badly. */
const ARRIVAL = 2;
/** A move takes three steps: lift, arrive, compare again. */
const MOVE = 3;

function framesOf(leg: Leg, steps: StepFrame[]): TripFrame[] {
  return steps.map(({ cells, caption }) => ({ cells, step: caption.step, leg }));
}

function routeFrom(parts: Partition): Route {
  const tried = attempt(() => engine.tryFranklin(parts));
  const { moved, steps, error = tried.error } = outcomeOf(tried.value);
  if (!moved) return { error, frames: [{ cells: steps?.[0]?.cells ?? [], step: "start" }] };
  const [leg, { image }] = [{ parts, move: moved }, moved];
  if (!steps) return { image, frames: [{ cells: [], step: "compare", leg }] };
  if (!image) return { image, frames: framesOf(leg, steps) };
  const back = { parts: image, move: engine.franklin(image) };
  const returning = withIdsOf(steps, back.move.steps ?? []);
  const again = withIdsOf(returning, steps.slice(0, 1));
  return {
    image,
    frames: [...framesOf(leg, steps), ...framesOf(back, returning), ...framesOf(leg, again)],
  };
}

export function useTrip(parts: Partition, setParts: (parts: Partition) => void): Trip {
  // Playing the move changes `parts` too, but stays within one trip. Start a new trip only when
  // something else has changed the diagram.
  const current = useRef({ from: parts, shown: String(parts) });
  if (current.current.shown !== String(parts))
    current.current = { from: parts, shown: String(parts) };
  const subject = current.current;
  const route = useMemo(() => routeFrom(subject.from), [subject]);
  const { frames, image } = route;
  const isAtImage = (step: number): boolean =>
    Boolean(image) && step >= ARRIVAL && step < MOVE + ARRIVAL;
  // The link then names the image, whose own trip has the same frames, half a turn later.
  const frameOf = (step: number): number => (isAtImage(step) ? (step + MOVE) % (2 * MOVE) : step);
  const player = usePlayer(frames.length - 1, { subject, seconds: 0.75, frameOf });
  const { position, last } = player;

  const hasArrived = isAtImage(position);
  useEffect(() => {
    const shown = hasArrived && image ? image : subject.from;
    if (subject !== current.current || subject.shown === String(shown)) return;
    subject.shown = String(shown);
    setParts(shown);
  }, [hasArrived]);

  // A failed attempt waits where it fails, so that there is time to see why.
  const halfway = image ? MOVE : ARRIVAL;
  const isAway = position >= ARRIVAL && position < (image ? MOVE + ARRIVAL : last);
  const move = (): void => {
    if (last === 0) {
      if (image) setParts(image);
    } else if (isAway) player.playTo(last, Math.max(position, halfway));
    else player.playTo(halfway, position < ARRIVAL ? position : 0);
  };

  const [requested, setRequested] = useState<object>();
  useEffect(() => {
    if (requested) move();
  }, [requested]);

  return {
    ...route,
    frame: frames[player.step] as TripFrame,
    player,
    isAway,
    canMove: last > 0 || Boolean(image),
    move,
    startFrom: (from) => {
      current.current = { from, shown: String(from) };
      setParts(from);
      setRequested({});
    },
  };
}
