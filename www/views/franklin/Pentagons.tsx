// Nested pentagons, beside the left-over diagram that is built from the same layers.

import type { VNode } from "preact";
import { Figure } from "../../draw/Figure";
import { MARKS } from "../../draw/geometry";
import { partitionText } from "../../words/format";
import { words as t } from "./words";

type Point = [x: number, y: number];

/** The distance between neighbouring dots. */
const STEP = 30;
const MARGIN = 0.6;
/** A regular pentagon with sides of 1 and its top corner at the origin, anticlockwise. */
const CORNERS = [0, 1, 2, 3, 4].map((corner): Point => {
  const [radius, angle] = [0.5 / Math.sin(Math.PI / 5), (2 * Math.PI * corner) / 5];
  return [-radius * Math.sin(angle), radius * (1 - Math.cos(angle))];
});
const [WIDTH, HEIGHT] = [2 * Math.cos(Math.PI / 5), (CORNERS[2] as Point)[1]];

const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

/** The dots on the three sides that a pentagon does not share with those inside it. */
function pentagonLayer(layer: number): Point[] {
  return upTo(3 * layer + 1).map((dot) => {
    const side = Math.min(2, Math.floor(dot / Math.max(1, layer)));
    const [[x0, y0], [x1, y1]] = CORNERS.slice(side + 1) as [Point, Point];
    const along = dot - side * layer;
    return [layer * x0 + along * (x1 - x0), layer * y0 + along * (y1 - y0)];
  });
}

/** Two more dots in each row above, and then a new row. */
function diagramLayer(layer: number): Point[] {
  const stairs = upTo(2 * layer).map(
    (dot): Point => [2 * layer - Math.ceil(dot / 2), Math.floor(dot / 2)],
  );
  return [...upTo(layer + 1).map((column): Point => [column, layer]), ...stairs.reverse()];
}

const scaled = (points: Point[]): string =>
  points.map(([x, y]) => `${x * STEP},${y * STEP}`).join(" ");

function Layer({ layer, dots }: { layer: number; dots: Point[] }): VNode {
  return (
    <g class={`pentagon-layer ${MARKS[layer % 3]}`}>
      <polyline points={scaled(dots)} />
      {dots.map(([x, y]) => (
        <circle key={`${x} ${y}`} cx={x * STEP} cy={y * STEP} r={0.27 * STEP} />
      ))}
    </g>
  );
}

/**
 * Draws the left-over partition number `exceptions`: that of 1, 2, 5, 7, 12, … Two in a row share
 * one size of pentagon.
 */
export function Pentagons({ exceptions }: { exceptions: number }): VNode {
  const side = Math.max(1, Math.ceil(exceptions / 2));
  const extra = exceptions > 0 && exceptions % 2 === 0 ? 1 : 0;
  const layers = upTo(side);
  const parts = layers.map((row) => 2 * side - 1 - row + extra);
  const reach = side - 1;
  const [left, diagram] = [(-WIDTH * reach) / 2, (WIDTH * reach) / 2 + 1.8 + extra];
  const [width, height] = [diagram + 2 * reach - left, HEIGHT * reach];
  // Small figures keep the dot size of the one with three layers.
  const [spareX, spareY] = [
    Math.max(0, 9 - width) / 2 + MARGIN,
    Math.max(0, 2 - height) / 2 + MARGIN,
  ];
  const box = [left - spareX, -spareY, width + 2 * spareX, height + 2 * spareY];
  const sizes = layers.map((layer) => pentagonLayer(layer).length);
  const total = sizes.reduce((sum, size) => sum + size);
  const sum = `${sizes.join("+")}\u00a0=\u00a0${total}`;
  const layered = extra
    ? t.pentagonsWider(sum, partitionText(parts), total, side)
    : t.pentagons(sum, partitionText(parts));
  const single = extra ? t.firstPentagonWider : t.firstPentagon;
  const text = side === 1 ? single : layered;

  return (
    <Figure kind="plain" name="pentagons" title={<h2>{t.pentagonsTitle}</h2>} caption={text}>
      <svg
        class="pentagons"
        viewBox={box.map((length) => length * STEP).join(" ")}
        role="img"
        aria-label={t.pentagonsTitle}
      >
        <polygon
          class="pentagon-edge"
          points={scaled(CORNERS.map(([x, y]) => [x * reach, y * reach]))}
        />
        {layers.map((layer) => (
          <Layer key={layer} layer={layer} dots={pentagonLayer(layer)} />
        ))}
        <g transform={`translate(${diagram * STEP} ${((height - reach) / 2) * STEP})`}>
          {layers.map((layer) => (
            <g key={layer}>
              <Layer layer={layer} dots={diagramLayer(layer)} />
              {extra > 0 && (
                <circle class="pentagon-edge extra" cx={-STEP} cy={layer * STEP} r={0.24 * STEP} />
              )}
            </g>
          ))}
        </g>
      </svg>
    </Figure>
  );
}
