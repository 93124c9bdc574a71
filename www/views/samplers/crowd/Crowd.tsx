// A thousand fair classes as dots, from even to uneven, and a line where our class stands.
import type { VNode } from "preact";
import { inPixels, useSize } from "../../../draw/useSize";
import type { LabCrowd } from "../../../engine/types";
import { crowdWords as t } from "../words";

/** The axis is longer than the stacks by this share, to leave space for a class beyond them all. */
const SPARE = 0.3;
/** In rem: the space above and below the dots, and the largest distance between two of them. */
const [ABOVE, BELOW, WIDEST_PITCH] = [3.1, 1.5, 0.6];

interface Packing {
  /** The dots in one row of a stack. */
  across: number;
  pitch: number;
}

/** The largest dots with which the tallest stack fits. */
function packing(tallest: number, width: number, height: number, widest: number): Packing {
  const tried = Array.from({ length: 40 }, (_, place) => {
    const across = place + 1;
    const pitch = Math.min(widest, width / (across + 0.4), height / Math.ceil(tallest / across));
    return { across, pitch };
  });
  return tried.reduce((best, each) => (each.pitch > best.pitch ? each : best));
}

/** Lines without length, which round caps turn into dots. They fill the stack from the ground. */
function dots(count: number, middle: number, ground: number, { across, pitch }: Packing): string {
  return Array.from({ length: count }, (_, dot) => {
    const x = middle + ((dot % across) - (across - 1) / 2) * pitch;
    const y = ground - (Math.floor(dot / across) + 0.7) * pitch;
    return `M${x.toFixed(1)} ${y.toFixed(1)}h0`;
  }).join("");
}

/** Without `marked`, it shows nothing of where our class stands. */
export function Crowd({ crowd, marked }: { crowd: LabCrowd; marked: boolean }): VNode {
  const [box, { width, height, rem }] = useSize();
  const { stacks, asUneven } = crowd;
  const ground = height - BELOW * rem;
  const stackWidth = (width - 2) / (stacks.length * (1 + SPARE));
  const packed = packing(Math.max(...stacks), stackWidth, ground - ABOVE * rem, WIDEST_PITCH * rem);
  const ours = (crowd.pairs - crowd.start) / crowd.width;
  const path = (isPart: (stack: number) => boolean): string =>
    stacks
      .map((count, stack) =>
        isPart(stack) ? dots(count, 1 + (stack + 0.5) * stackWidth, ground, packed) : "",
      )
      .join("");
  const isAsUneven = (stack: number): boolean => marked && stack >= ours;

  const line = Math.min(width - 1.5, 1 + Math.max(0, ours) * stackWidth);
  const isOffScale = 1 + ours * stackWidth > width;
  const gap = width * (1 - SPARE / (2 + 2 * SPARE));
  // The words run from the line towards the wider side.
  const side = line > width / 2 ? -1 : 1;
  const beside = {
    x: line + side * 0.35 * rem,
    "text-anchor": side < 0 ? "end" : "start",
  } as const;
  const dotStyle = { "stroke-width": 0.82 * packed.pitch, "stroke-linecap": "round" } as const;
  return (
    <div class="crowd" ref={box}>
      <svg
        {...inPixels(width, height)}
        role="img"
        aria-label={t.label(marked ? asUneven : undefined)}
      >
        {packed.pitch > 0 && (
          <>
            <path class="crowd-even" d={path((stack) => !isAsUneven(stack))} {...dotStyle} />
            <path class="crowd-uneven" d={path(isAsUneven)} {...dotStyle} />
            <path
              class="axis-line"
              fill="none"
              d={
                marked && isOffScale
                  ? `M0 ${ground}H${gap - 3}m-2 5l4-10m6 0l-4 10m2-5H${width}`
                  : `M0 ${ground}H${width}`
              }
            />
            <text class="tick" y={ground + 1.1 * rem}>
              {t.even}
            </text>
            <text class="tick" x={width} y={ground + 1.1 * rem} text-anchor="end">
              {t.uneven}
            </text>
            {marked && (
              <>
                <path class="crowd-line" d={`M${line} ${0.2 * rem}V${ground + 4}`} />
                <text class="crowd-ours" y={0.95 * rem} {...beside}>
                  {t.ours}
                </text>
                {t.asUneven(asUneven).map((words, row) => (
                  <text key={words} class="crowd-count" y={(1.9 + 0.85 * row) * rem} {...beside}>
                    {words}
                  </text>
                ))}
              </>
            )}
          </>
        )}
      </svg>
    </div>
  );
}
