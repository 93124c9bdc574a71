import { useState } from "preact/hooks";

const MOST_STEPS = 200;

export interface Undoable<T> {
  /** Sets a new value. A `continuing` change belongs to the same step as the one before. */
  change: (value: T, continuing?: boolean) => void;
  undo: () => void;
  canUndo: boolean;
}

export function useUndo<T>(value: T, set: (value: T, continuing?: boolean) => void): Undoable<T> {
  const [earlier, setEarlier] = useState<T[]>([]);
  return {
    change: (next, continuing) => {
      if (String(next) === String(value)) return;
      if (!continuing) setEarlier([...earlier.slice(-MOST_STEPS), value]);
      set(next, continuing);
    },
    undo: () => {
      setEarlier(earlier.slice(0, -1));
      set(earlier.at(-1) ?? value);
    },
    canUndo: earlier.length > 0,
  };
}
