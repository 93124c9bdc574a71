import { scaleLinear } from "d3-scale";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { RichText } from "../../controls";
import { Chart, type Plot } from "../../draw/Chart";
import { Curve } from "../../draw/Curve";
import { DiagramPath } from "../../draw/Diagram";
import { Figure } from "../../draw/Figure";
import { samplerStroke } from "../../draw/samplerStroke";
import { engine } from "../../engine/local";
import type { Outline, SamplerId } from "../../engine/types";
import { revealed } from "../../state";
import { listed, whole } from "../../words/format";
import { samplerName } from "../../words/samplers";
import { words as t } from "./words";

const [WIDTH, HEIGHT] = [3.75, 2.5];
/** The magnified square: x, y and side where it is taken from, then where it is shown. */
const LENS = [0.38, 0.38, 0.4, 2.1, 0.82, 1.6];
/** Below this n, the steps are plain to see and the lens would show a cell or two. */
const LEAST_MAGNIFIED = 100;

export interface Layer {
  sampler: SamplerId;
  outline: Outline | undefined;
}

function Drawn({ plot, sampler, outline, alone }: Layer & { plot: Plot; alone: boolean }): VNode {
  const curve = useMemo(() => engine.limitCurve(sampler), [sampler]);
  const { colour } = samplerStroke(sampler);
  const ink = alone ? "var(--ink)" : colour;
  // Algorithm 1's rows run thousands of widths past the picture, further than SVG draws reliably.
  const steps = outline?.corners.map(
    ([x, y]) => `H${plot.x(Math.min(x, 2 * WIDTH)).toFixed(1)}V${plot.y(y).toFixed(1)}`,
  );
  return (
    <g class={alone ? "shape-layer alone" : "shape-layer"} style={{ "--diagram-colour": colour }}>
      {alone && outline?.parts && outline.n <= 600 ? (
        <DiagramPath parts={outline.parts} cell={plot.x(outline.n ** -0.5)} detailed />
      ) : (
        steps && <path class="shape-area" d={`M0 0${steps.join("")}H0Z`} />
      )}
      {revealed(<Curve plot={plot} points={curve} colour={ink} dash="6 4" width={1.5} />)}
    </g>
  );
}

/** Each curve's name, on a leader to a place where the curves are apart. */
function Name({ plot, sampler }: { plot: Plot; sampler: SamplerId }): VNode {
  const places: Partial<Record<SamplerId, [x: number, y: number, drop: number]>> = {
    slice: [3.3, 0.01, 0.4],
    boltzmann: [2.55, 0.03, 0.2],
    "corner-walk": [1.75, 0.06, 0.4],
    plancherel: [0.95, 0.37, 1.1],
  };
  const [x, y, drop] = places[sampler] ?? [0, 0, 0];
  return (
    <g class="shape-name" style={{ color: samplerStroke(sampler).colour }}>
      <path stroke="currentColor" d={`M${plot.x(x)} ${plot.y(y)}V${plot.y(drop)}`} />
      <text x={plot.x(x)} y={plot.y(drop)} dy="1em">
        {samplerName(sampler)}
      </text>
    </g>
  );
}

/** A piece of the edge, enlarged: however smooth it looks, it is still a staircase. */
function Lens({ plot, layers }: { plot: Plot; layers: Layer[] }): VNode {
  const [fromX = 0, fromY = 0, fromSide = 1, x = 0, y = 0, side = 1] = LENS.map(plot.x);
  const factor = side / fromSide;
  const enlarged = scaleLinear([0, 1], [0, factor * plot.x(1)]);
  const inner = { ...plot, x: enlarged, y: enlarged };
  const square = (left: number, top: number, size: number): string =>
    `M${left} ${top}h${size}v${size}h${-size}z`;
  return (
    <g>
      <path style="fill: var(--sheet)" d={square(x, y, side)} />
      <svg
        x={x}
        y={y}
        width={side}
        height={side}
        viewBox={`${factor * fromX} ${factor * fromY} ${side} ${side}`}
        aria-hidden="true"
      >
        {layers.map((layer) => (
          <Drawn key={layer.sampler} {...layer} plot={inner} alone={layers.length === 1} />
        ))}
      </svg>
      <path
        class="axis-line"
        fill="none"
        d={`${square(fromX, fromY, fromSide)}${square(x, y, side)}M${fromX + fromSide} ${fromY + fromSide}L${x} ${y + side / 4}`}
      />
      <text class="axis-label" x={x + side - 6} y={y + side - 8} text-anchor="end">
        {whole(factor)}×
      </text>
    </g>
  );
}

export function ShapeChart(props: { title?: VNode; n: number; layers: Layer[] }): VNode {
  const { title, n, layers } = props;
  const alone = layers.length === 1;
  const finding = layers.some(({ sampler }) => sampler === "slice") ? t.noCurve : t.curve;
  const caption = layers.length === 0 ? t.chooseOne : (revealed(finding) ?? t.guess);
  return (
    <Figure name="shape" title={title} caption={<RichText text={caption} />}>
      <Chart
        square
        label={t.picture(n, listed(layers.map(({ sampler }) => samplerName(sampler))))}
        x={{ domain: [0, WIDTH], label: t.across, whole: true }}
        y={{ domain: [HEIGHT, 0], label: t.down, whole: true }}
      >
        {(plot) => (
          <>
            {layers.map((layer) => (
              <g key={layer.sampler}>
                <Drawn {...layer} plot={plot} alone={alone} />
                <Name plot={plot} sampler={layer.sampler} />
              </g>
            ))}
            {n >= LEAST_MAGNIFIED && <Lens plot={plot} layers={layers} />}
          </>
        )}
      </Chart>
    </Figure>
  );
}
