import type { RefObject } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { useSize } from "../../draw/useSize";

const LEAST_FIT = 0.45;
const HALVINGS = 4;

/** Sets `--fit` on a box to about the largest scale at which it need not scroll, or to 1 if none helps. */
export function useFit(contents: unknown[]): RefObject<HTMLDivElement | null> {
  const [box, size] = useSize();
  useLayoutEffect(() => {
    const element = box.current;
    if (size.width === 0 || !element?.querySelector(".diagram")) return;
    const scale = (fit: number): void => element.style.setProperty("--fit", String(fit));
    const fits = (fit: number): boolean => {
      scale(fit);
      return element.scrollHeight <= element.clientHeight;
    };
    let [low, high] = [LEAST_FIT, 1];
    if (fits(high) || !fits(low)) low = high;
    for (let step = 0; step < HALVINGS && low < high; step++) {
      const middle = (low + high) / 2;
      if (fits(middle)) low = middle;
      else high = middle;
    }
    scale(low);
  }, [size, ...contents]);
  return box;
}
