// One draw from each chosen sampler, laid over each other.
import type { VNode } from "preact";
import { Facts, Toggles } from "../../controls";
import type { ShapeDraw } from "../../engine/types";
import { type Job, useJob } from "../../engine/useJob";
import { Frame } from "../../frame/Frame";
import { useAnnouncement, useClicker } from "../../state";
import { roughly, whole } from "../../words/format";
import { samplerName } from "../../words/samplers";
import { OutlineFacts, SamplerLabel } from "./OutlineFacts";
import { ShapeChart } from "./ShapeChart";
import { DrawAgain, largestN, SHAPED, type Shaped, SizeSlider, type TabProps } from "./settings";
import { words as t } from "./words";

/** A clicker goes this far before it reveals the curve. */
const SETTLED = 1_000_000;

function Attempts({ attempts, expectedAttempts, plainAttempts }: ShapeDraw): VNode {
  return (
    <div class="shape-facts small">
      <p class="muted">{t.aboutAttempts}</p>
      <Facts
        facts={[
          [t.took, whole(attempts)],
          [t.expects, roughly(expectedAttempts, 2)],
          [t.plain, roughly(plainAttempts, 2)],
        ]}
      />
    </div>
  );
}

/** Several jobs as one, which speaks for the one that most needs attention. */
function together(jobs: Job<unknown>[]): Job<unknown> | undefined {
  const [running, stopped] = [jobs.filter((job) => job.running), jobs.filter((job) => job.stopped)];
  const all = (some: Job<unknown>[], action: "stop" | "restart") => (): void => {
    for (const job of some) job[action]();
  };
  if (running[0]) return { ...running[0], stop: all(running, "stop") };
  if (stopped[0]) return { ...stopped[0], restart: all(stopped, "restart") };
  return jobs.find((job) => job.error);
}

export function Draws(props: TabProps): VNode {
  const { n, seed, samplers, update, tabs } = props;
  useClicker({
    next: () => update({ n: Math.min(10 * n, largestN(samplers)) }),
    back: () => update({ n: Math.max(10, Math.round(n / 10)) }),
    hasMore: n < SETTLED,
  });
  const useDraw = (sampler: Shaped): Job<ShapeDraw> =>
    useJob("shapeDraw", samplers.includes(sampler) ? [sampler, n, seed] : null);
  const jobs = SHAPED.map(useDraw);
  // The old outline stays while the next is drawn, but not if that was stopped.
  const draws = jobs.map((job) => (job.running ? job.latest : job.value));
  const layers = samplers.map((sampler) => ({
    sampler,
    outline: draws[SHAPED.indexOf(sampler)]?.outline,
  }));
  const spoken = layers.map(
    ({ sampler, outline }) =>
      outline &&
      `${samplerName(sampler)}: ${t.largest} ${whole(outline.largest)}, ${t.parts} ${whole(outline.length)}.`,
  );
  useAnnouncement(spoken.join(" "));
  const facts = layers.map((layer) => <OutlineFacts key={layer.sampler} {...layer} />);
  const toggles = (
    <Toggles<Shaped>
      label={t.samplers}
      options={Object.fromEntries(
        SHAPED.map((each) => [each, <SamplerLabel key={each} sampler={each} />]),
      )}
      value={samplers}
      onChange={(next) => update({ samplers: next, n: Math.min(n, largestN(next)) })}
    />
  );
  return (
    <Frame
      text={t.page}
      tabs={tabs}
      picture={<ShapeChart n={n} layers={layers} />}
      job={together(jobs)}
      controls={[<DrawAgain key="draw" {...props} />, <SizeSlider key="size" {...props} />]}
      detail={[toggles, facts]}
      more={draws[0] && <Attempts {...draws[0]} />}
    />
  );
}
