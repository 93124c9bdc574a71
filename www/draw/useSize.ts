import type { RefObject, SVGAttributes } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

export interface Size {
  width: number;
  height: number;
  /** Pixels in one rem, which presentation mode enlarges. */
  rem: number;
}

/** The size of an element in pixels, kept up to date; 0 by 0 until it is laid out. */
export function useSize(): [RefObject<HTMLDivElement | null>, Size] {
  const element = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<Size>({ width: 0, height: 0, rem: 16 });
  useLayoutEffect(() => {
    const measured = element.current;
    if (!measured) return;
    const measure = (): void => {
      const { clientWidth: width, clientHeight: height } = measured;
      const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
      setSize((old) =>
        old.width === width && old.height === height && old.rem === rem
          ? old
          : { width, height, rem },
      );
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(measured);
    return () => observer.disconnect();
  }, []);
  return [element, size];
}

/** The attributes of an SVG whose units are pixels. */
export function inPixels(width: number, height: number): SVGAttributes<SVGSVGElement> {
  return { width, height, viewBox: `0 0 ${width} ${height}` };
}
