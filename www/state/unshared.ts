// What is on the screen but cannot go into a link.
import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";

export const unshared = signal<string[]>([]);

/** Share shows this sentence for as long as the component gives it. */
export function useUnshared(sentence: string | false): void {
  useEffect(() => {
    if (!sentence) return;
    unshared.value = [...unshared.peek(), sentence];
    return () => {
      unshared.value = unshared.peek().filter((each) => each !== sentence);
    };
  }, [sentence]);
}
