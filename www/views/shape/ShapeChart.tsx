import { scaleLinear } from "d3-scale";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { Chart, type Plot } from "../../draw/Chart";
import { Curve, Legend } from "../../draw/Curve";
import { DiagramPath } from "../../draw/Diagram";
import { Figure } from "../../draw/Figure";
import { samplerStroke } from "../../draw/samplerStroke";
import { engine } from "../../engine/local";
import type { Outline, SamplerId } from "../../engine/types";
import { listed, whole } from "../../words/format";
import { samplerName } from "../../words/samplers";
import { words } from "./words";

const [WIDTH, HEIGHT] = [3.75, 2.5];
/** The magnified square: where it is taken from and where it is shown, as [x, y, side]. */
const LENS = { from: [0.38, 0.38, 0.4], to: [2.1, 0.82, 1.6] } as const;
/** Below this n, the steps are plain to see and the lens would show a cell or two. */
const LEAST_MAGNIFIED = 100;
const CURVE = { colour: "var(--ink)", dash: "6 4", width: 1.5 };

export interface Layer {
  sampler: SamplerId;
  outline: Outline | undefined;
}

export function shapeName(sampler: SamplerId): string {
  return sampler === "boltzmann" ? words().uniform : samplerName(sampler);
}

function Drawn({ plot, sampler, outline, alone }: Layer & { plot: Plot; alone: boolean }): VNode {
  const curve = useMemo(() => engine.limitCurve(sampler), [sampler]);
  const { colour } = samplerStroke(sampler);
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
      <Curve plot={plot} points={curve} {...CURVE} colour={alone ? CURVE.colour : colour} />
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
      <path d={`M${plot.x(x)} ${plot.y(y)}V${plot.y(drop)}`} />
      <text x={plot.x(x)} y={plot.y(drop)} dy="1em">
        {shapeName(sampler)}
      </text>
    </g>
  );
}

/** A piece of the edge, enlarged: however smooth it looks, it is still a staircase. */
function Lens({ plot, layers }: { plot: Plot; layers: Layer[] }): VNode {
  const [fromX, fromY, fromSide] = LENS.from.map((each) => plot.x(each)) as [
    number,
    number,
    number,
  ];
  const [x, y, side] = LENS.to.map((each) => plot.x(each)) as [number, number, number];
  const factor = side / fromSide;
  const enlarged = scaleLinear([0, 1], [0, factor * plot.x(1)]);
  const square = (left: number, top: number, size: number): string =>
    `M${left} ${top}h${size}v${size}h${-size}z`;
  return (
    <g>
      <path class="shape-lens-sheet" d={square(x, y, side)} />
      <svg
        x={x}
        y={y}
        width={side}
        height={side}
        viewBox={`${factor * fromX} ${factor * fromY} ${side} ${side}`}
        aria-hidden="true"
      >
        {layers.map((layer) => (
          <Drawn
            key={layer.sampler}
            {...layer}
            plot={{ ...plot, x: enlarged, y: enlarged }}
            alone={layers.length === 1}
          />
        ))}
      </svg>
      <path
        class="shape-lens"
        d={`${square(fromX, fromY, fromSide)}${square(x, y, side)}M${fromX + fromSide} ${fromY + fromSide}L${x} ${y + side / 4}`}
      />
      <text class="axis-label" x={x + side - 6} y={y + side - 8} text-anchor="end">
        {whole(factor)}×
      </text>
    </g>
  );
}

export function ShapeChart({ n, layers }: { n: number; layers: Layer[] }): VNode {
  const t = words();
  const alone = layers.length === 1;
  const [first] = layers;
  const colour = alone && first ? samplerStroke(first.sampler).colour : "var(--edge)";
  return (
    <Figure
      kind="stage"
      name="shape"
      title={
        <div class="row">
          <h2>
            <var>n</var> = {whole(n)}
          </h2>
          <Legend
            items={[
              { label: t.drawn, colour, filled: true },
              { label: t.curve, ...CURVE },
            ]}
          />
        </div>
      }
      caption={layers.length === 0 && t.chooseOne}
    >
      <Chart
        square
        height="100%"
        label={t.picture(n, listed(layers.map(({ sampler }) => shapeName(sampler))))}
        x={{ domain: [0, WIDTH], label: t.across, whole: true }}
        y={{ domain: [HEIGHT, 0], label: t.down, whole: true }}
      >
        {(plot) => (
          <>
            {layers.map((layer) => (
              <g key={layer.sampler}>
                <Drawn {...layer} plot={plot} alone={alone} />
                {!alone && <Name plot={plot} sampler={layer.sampler} />}
              </g>
            ))}
            {n >= LEAST_MAGNIFIED && <Lens plot={plot} layers={layers} />}
          </>
        )}
      </Chart>
    </Figure>
  );
}
