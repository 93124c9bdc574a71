// Pan and zoom for an SVG, without getting in the way of scrolling the page.
import { select } from "d3-selection";
import { type D3ZoomEvent, type ZoomTransform, zoom, zoomIdentity } from "d3-zoom";
import type { RefObject } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";

export const MOST_ZOOM = 16;

export interface Zoom {
  svg: RefObject<SVGSVGElement | null>;
  transform: ZoomTransform;
  scaleBy: (factor: number, about: [number, number]) => void;
  centreOn: (x: number, y: number) => void;
}

/** Starts afresh whenever the size or the `subject` changes. */
export function useZoom(width: number, height: number, subject: unknown): Zoom {
  const svg = useRef<SVGSVGElement>(null);
  const [transform, setTransform] = useState(zoomIdentity);
  const scale = useRef(1);
  scale.current = transform.k;

  const behaviour = useMemo(() => {
    const wanted = (event: Event): boolean => {
      if (event.type === "wheel") return (event as WheelEvent).ctrlKey || scale.current > 1;
      if ("touches" in event) return (event as TouchEvent).touches.length > 1 || scale.current > 1;
      return (event as MouseEvent).button === 0;
    };
    return zoom<SVGSVGElement, unknown>()
      .scaleExtent([1, MOST_ZOOM])
      .translateExtent([
        [0, 0],
        [width, height],
      ])
      .clickDistance(5)
      .filter(wanted)
      .on("zoom", (event: D3ZoomEvent<SVGSVGElement, unknown>) => setTransform(event.transform));
  }, [width, height]);

  const target = () => select(svg.current as SVGSVGElement);
  useEffect(() => {
    const zoomed = target().call(behaviour).call(behaviour.transform, zoomIdentity);
    return () => void zoomed.on(".zoom", null);
  }, [behaviour, subject]);

  return {
    svg,
    transform,
    scaleBy: (factor, about) => behaviour.scaleBy(target(), factor, transform.apply(about)),
    centreOn: (x, y) => behaviour.translateTo(target(), x, y),
  };
}
