// The step at which an animation rests is part of the place, under the key `frame`.
import { useEffect, useRef } from "preact/hooks";
import { arrival, changeQuery } from "../link/address";
import { numberParam, optionalParam } from "../link/params";
import { useLink } from "../link/useLink";
import type { Player } from "./usePlayer";

const params = { frame: optionalParam(numberParam(0)) };

export interface FrameOptions {
  /** What is played. A new one begins without the last one's frame. */
  subject: unknown;
  /** The step at which a link without `frame` comes to rest. */
  usual: number;
  /** For a view whose link changes as it plays: the frame that shows `step` under that link. */
  frameOf?: (step: number) => number;
}

/** Does nothing without `options`. */
export function useFrameInLink(player: Player, options: FrameOptions | undefined): void {
  const [{ frame }] = useLink(params);
  const arrived = arrival.value;
  const { moving, step, last } = player;
  const applied = useRef<unknown[]>([]);
  useEffect(() => {
    // Effects run late, perhaps after the next link has come.
    if (!options || last === 0 || (arrival.peek() ?? arrived) !== arrived) return;
    const { subject, usual, frameOf } = options;
    // What is played may come after the link, and in stages. Each stage is put at the link's frame.
    const [lastArrival, lastSubject] = applied.current;
    if (arrived && frame !== null && (arrived !== lastArrival || subject !== lastSubject)) {
      applied.current = [arrived, subject];
      player.seek(frame);
      return;
    }
    if (moving || (arrived && step === Math.min(frame ?? usual, last))) return;
    const resting = frameOf?.(step) ?? step;
    changeQuery({ frame: resting === usual ? undefined : String(resting) }, true);
  }, [arrived, options?.subject, moving, step, last]);
}
