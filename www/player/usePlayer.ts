// A position that glides between numbered steps. Every animation runs on one.
import { signal } from "@preact/signals";
import { useEffect, useRef, useState } from "preact/hooks";
import { type FrameOptions, useFrameInLink } from "./useFrameInLink";

/** One speed for the whole page. */
export const speed = signal(1);

/** The share of a step's time that playing rests on it, so that its caption can be read. */
const REST_SHARE = 0.45;

export interface Player {
  /** From 0 to `last`; fractional between steps. */
  position: number;
  /** The step being shown or moved to. */
  step: number;
  last: number;
  /** Whether it goes on past the next step. */
  playing: boolean;
  moving: boolean;
  /** Plays to the end; from the start again if it is there already. */
  play: () => void;
  /** Plays forwards or backwards to a step, from where it is or else from `from`. */
  playTo: (step: number, from?: number) => void;
  pause: () => void;
  next: () => void;
  back: () => void;
  /** Jumps, without moving. */
  seek: (position: number) => void;
}

interface Options extends Pick<FrameOptions, "frameOf"> {
  /** The player goes back to `start` when this changes. */
  subject?: unknown;
  start?: number;
  /** Whether it plays by itself, at first and for each new subject. */
  autoplay?: boolean;
  /** The time for one step at normal speed. */
  seconds?: number;
  /** Set where the view itself keeps the step in the link. */
  hasOwnKey?: boolean;
}

interface Motion {
  subject: unknown;
  position: number;
  target: number;
  playing: boolean;
}

export function prefersReducedMotion(): boolean {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}

export function usePlayer(last: number, options: Options = {}): Player {
  const { subject, start = 0, autoplay = false, seconds = 1 } = options;
  const clamp = (value: number): number => Math.max(0, Math.min(last, value));
  const fresh: Motion = {
    subject,
    position: start,
    target: autoplay ? Infinity : start,
    playing: autoplay,
  };
  const [stored, setMotion] = useState(fresh);
  const motion = Object.is(stored.subject, subject) ? stored : fresh;
  if (motion !== stored) setMotion(motion);
  const [position, target] = [clamp(motion.position), clamp(motion.target)];
  const moving = position !== target;
  const now = useRef(position);
  now.current = position;

  useEffect(() => {
    if (!moving) return;
    let [before, rest] = [performance.now(), 0];
    let request = requestAnimationFrame(function advance(time) {
      // A long gap means the tab was hidden; nothing should be skipped for that.
      const steps = (Math.max(0, Math.min(time - before, 100)) / 1000 / seconds) * speed.peek();
      before = time;
      request = requestAnimationFrame(advance);
      rest -= steps;
      if (rest > 0) return;
      const from = now.current;
      const stop = target > from ? Math.floor(from) + 1 : Math.ceil(from) - 1;
      const arrives = steps >= Math.abs(stop - from) || prefersReducedMotion();
      const reached = arrives ? stop : from + Math.sign(stop - from) * steps;
      if (arrives) rest = prefersReducedMotion() ? 1 + REST_SHARE : REST_SHARE;
      setMotion((old) => (Object.is(old.subject, subject) ? { ...old, position: reached } : old));
      if (reached === target) cancelAnimationFrame(request);
    });
    return () => cancelAnimationFrame(request);
  }, [moving, target, seconds, subject]);

  const go = (from: number, to: number, playing: boolean): void =>
    setMotion({ subject, position: clamp(from), target: clamp(to), playing });
  const step = target < position ? Math.floor(position) : Math.ceil(position);
  const arrival = motion.playing ? step : target;
  const player: Player = {
    position,
    step,
    last,
    moving,
    playing: moving && motion.playing,
    play: () => go(position === last ? 0 : position, last, true),
    playTo: (to, from = position) => go(from, to, true),
    pause: () => go(position, position, false),
    // A press during a move finishes that move at once, so quick presses are never lost.
    next: () => {
      const from = target > position ? arrival : position;
      go(from, Math.floor(from) + 1, false);
    },
    back: () => {
      const from = target < position ? arrival : position;
      go(from, Math.ceil(from) - 1, false);
    },
    seek: (to) => go(to, to, false),
  };
  const usual = autoplay ? last : clamp(start);
  useFrameInLink(player, options.hasOwnKey ? undefined : { ...options, subject, usual });
  return player;
}

/** Starts and ends a movement gently. */
export function eased(share: number): number {
  const clamped = Math.max(0, Math.min(1, share));
  return clamped * clamped * (3 - 2 * clamped);
}
