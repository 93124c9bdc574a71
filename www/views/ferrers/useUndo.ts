import { useRef } from "preact/hooks";

const MOST_STEPS = 200;

export interface Undoable<T> {
  /** Sets a new value. A `continuing` change belongs to the same step as the one before. */
  change: (value: T, continuing?: boolean) => void;
  undo: () => void;
  canUndo: boolean;
}

const same = (one: unknown, other: unknown): boolean => String(one) === String(other);

export function useUndo<T>(value: T, set: (value: T, continuing?: boolean) => void): Undoable<T> {
  const past = useRef({ earlier: [] as T[], present: value }).current;
  const remember = (): void => {
    past.earlier = [...past.earlier.slice(-MOST_STEPS), past.present];
  };

  // Back, Forward and links change the value too. A return to the value before undoes that step,
  // and any other change is a step of its own.
  if (!same(value, past.present)) {
    if (same(value, past.earlier.at(-1))) past.earlier.pop();
    else remember();
    past.present = value;
  }

  return {
    change: (next, continuing) => {
      if (same(next, past.present)) return;
      if (!continuing) remember();
      past.present = next;
      set(next, continuing);
    },
    undo: () => {
      past.present = past.earlier.pop() ?? past.present;
      set(past.present);
    },
    canUndo: past.earlier.length > 0,
  };
}
