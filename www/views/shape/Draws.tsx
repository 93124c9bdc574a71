// One draw from each chosen sampler, laid over each other.
import type { VNode } from "preact";
import { Facts } from "../../controls/Facts";
import { JobStatus } from "../../controls/JobStatus";
import { Toggle } from "../../controls/Toggle";
import { Swatch } from "../../draw/Curve";
import { samplerStroke } from "../../draw/samplerStroke";
import type { ShapeDraw } from "../../engine/types";
import { type Job, useJob } from "../../engine/useJob";
import { useAnnouncement } from "../../state/announce";
import { type Clicker, useClicker } from "../../state/presentation";
import { roughly, whole } from "../../words/format";
import { OutlineFacts } from "./OutlineFacts";
import { ShapeChart, shapeName } from "./ShapeChart";
import { words } from "./words";

export const SHAPED = ["boltzmann", "corner-walk", "plancherel", "slice"] as const;
type Shaped = (typeof SHAPED)[number];

interface DrawsProps {
  n: number;
  seed: number;
  samplers: Shaped[];
  clicker: Clicker;
  onSamplers: (samplers: Shaped[]) => void;
}

function Attempts({ draw }: { draw: ShapeDraw }): VNode {
  const t = words();
  return (
    <div class="shape-facts shape-attempts">
      <strong>{t.attempts}</strong>
      <p class="muted">{t.aboutAttempts}</p>
      <Facts
        facts={[
          [t.took, whole(draw.attempts)],
          [t.expects, roughly(draw.expectedAttempts, 2)],
          [t.plain, roughly(draw.plainAttempts, 2)],
        ]}
      />
    </div>
  );
}

export function Draws({ n, seed, samplers, clicker, onSamplers }: DrawsProps): VNode {
  useClicker(clicker);
  const t = words();
  const useDraw = (sampler: Shaped): Job<ShapeDraw> =>
    useJob("shapeDraw", samplers.includes(sampler) ? [sampler, n, seed] : null);
  const jobs: Record<Shaped, Job<ShapeDraw>> = {
    boltzmann: useDraw("boltzmann"),
    "corner-walk": useDraw("corner-walk"),
    plancherel: useDraw("plancherel"),
    slice: useDraw("slice"),
  };
  // The old outline stays while the next is drawn, but not if that was stopped.
  const drawOf = (sampler: Shaped): ShapeDraw | undefined =>
    jobs[sampler].running ? jobs[sampler].latest : jobs[sampler].value;
  const layers = samplers.map((sampler) => ({ sampler, outline: drawOf(sampler)?.outline }));
  const uniform = drawOf("boltzmann");
  useAnnouncement(
    layers
      .map(
        ({ sampler, outline }) =>
          outline &&
          `${shapeName(sampler)}: ${t.largest} ${whole(outline.largest)}, ${t.length} ${whole(outline.length)}.`,
      )
      .join(" "),
  );

  return (
    <div class="with-aside">
      <ShapeChart n={n} layers={layers} />
      <div class="stack shape-aside">
        {SHAPED.map((sampler) => {
          const outline = drawOf(sampler)?.outline;
          return (
            <div key={sampler} data-sampler={sampler} aria-busy={jobs[sampler].running}>
              <Toggle
                label={
                  <strong>
                    <Swatch filled {...samplerStroke(sampler)} /> {shapeName(sampler)}
                  </strong>
                }
                checked={samplers.includes(sampler)}
                onChange={(on) =>
                  onSamplers(
                    SHAPED.filter((each) => (each === sampler ? on : samplers.includes(each))),
                  )
                }
              />
              {outline && <OutlineFacts outline={outline} />}
              <JobStatus job={jobs[sampler]} />
            </div>
          );
        })}
        {uniform && <Attempts draw={uniform} />}
      </div>
    </div>
  );
}
