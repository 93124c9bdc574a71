// Your own data: real counts as one member of their feasible set.
import { Dices, Download, Link } from "lucide";
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Button } from "../../controls/Button";
import { Choice } from "../../controls/Choice";
import { JobStatus } from "../../controls/JobStatus";
import { Notice } from "../../controls/Notice";
import { Toggle } from "../../controls/Toggle";
import { ferrersLink } from "../../draw/Diagram";

import type { Appraisal } from "../../engine/types";
import { useWork } from "../../engine/useJob";
import { copyText } from "../../export/clipboard";
import { linkTo } from "../../link/address";
import { nextSeed } from "../../link/params";
import { useAnnouncement } from "../../state/announce";
import { decimal, roughly } from "../../words/format";
import { DataEntry, Notes, useFile } from "./DataEntry";
import { Density, downloadDraws, MEASURES, type Measure, measureName } from "./Density";
import { dataWords } from "./dataWords";
import type { TabProps } from "./link";
import { bandSummary, RankSize } from "./RankSize";
import { useData } from "./useData";
import { words } from "./words";

/** Past this share on either side, a value counts as unusual. */
const TAIL = 0.025;

let lastReading = 0;

function standingText(appraisal: Appraisal, measure: Measure): string {
  const t = dataWords();
  const { observed, percentile } = appraisal[measure];
  if (observed === null || percentile === null) return t.undefined;
  const value = roughly(observed, 3);
  if (measure === "evenness" && appraisal.set.zeros) return t.noVerdict(value);
  if (percentile === 0 || percentile === 1) return t.beyond(value, percentile === 1);
  const isUnusual = percentile < TAIL || percentile > 1 - TAIL;
  return t.standing(value, decimal(100 * percentile, isUnusual ? 1 : 0), isUnusual);
}

function Standings({ appraisal }: { appraisal: Appraisal }): VNode {
  const t = words();
  return (
    <>
      <div class="feasible-thirds">
        {MEASURES.map((measure) => (
          <Density
            key={measure}
            measure={measure}
            zeros={appraisal.set.zeros}
            densities={appraisal[measure].densities}
            observed={appraisal[measure].observed}
            caption={standingText(appraisal, measure)}
          />
        ))}
      </div>
      <p class="prose">
        {dataWords().meaning} {appraisal.sampler === "boltzmann" && t.byBoltzmann}{" "}
        {appraisal.set.zeros && t.zerosInStatistics}
      </p>
    </>
  );
}

export function OwnData({ state, update }: TabProps): VNode {
  const t = dataWords();
  const { source, zeros, seed } = state;
  const data = useData(state);
  const [openFile, unopened] = useFile(data);
  const [isHovering, setHovering] = useState(false);
  const read = data.job.latest;
  // A reading is told by its identity, because comparing a long one at each render would be slow.
  const reading = useMemo(() => ++lastReading, [read]);
  const job = useWork(read ? [reading, zeros, seed] : null, async (call) => ({
    appraisal: await call("appraiseCounts", read?.counts ?? [], zeros, seed),
    labels: read?.labels ?? [],
  }));
  const shown = job.latest;
  const dropped = zeros ? 0 : (read?.counts.filter((count) => count === 0).length ?? 0);
  const spoken = job.value?.appraisal;
  useAnnouncement(
    spoken &&
      [
        bandSummary(spoken),
        ...MEASURES.map(
          (measure) =>
            `${measureName(measure, spoken.set.zeros)}: ${standingText(spoken, measure)}`,
        ),
      ].join(" "),
  );

  const drag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    setHovering(event.type === "dragover");
    if (event.type === "drop") openFile(event.dataTransfer.files[0]);
  };
  const observed = shown?.appraisal.ranks.map((band) => band.observed) ?? [];
  const link = (): string => {
    const href = linkTo("feasible", {
      tab: "data",
      counts: String(observed),
      zeros: zeros ? "1" : undefined,
      seed: String(seed),
    });
    return new URL(href, location.href).href;
  };

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: "Open a file" does the same by keyboard
    <div
      class={isHovering ? "stack feasible-data hovering" : "stack feasible-data"}
      onDragOver={drag}
      onDragLeave={drag}
      onDrop={drag}
    >
      <div class="with-aside">
        <div class="stack">
          {unopened && <Notice kind="problem">{t.unopened(unopened)}</Notice>}
          <JobStatus job={data.job} />
          <JobStatus job={job} />
          {shown && <RankSize {...shown} />}
        </div>
        <div class="stack">
          <Choice
            hideLabel
            label={t.source}
            options={t.sources}
            value={source}
            onChange={(next) => update({ source: next })}
          />
          <DataEntry data={data} label={t.prompts[source]} onFile={openFile} />
          <Notes data={data} />
          <Toggle
            label={words().zeros}
            checked={zeros}
            onChange={(next) => update({ zeros: next })}
          />
          <p class="small muted">
            {dropped > 0 && t.zerosDropped(dropped)} {data.isExample && t.aboutExamples[source]}{" "}
            {t.privacy}
          </p>
        </div>
      </div>
      {shown && (
        <>
          <Standings appraisal={shown.appraisal} />
          <div class="row">
            <Button
              icon={Dices}
              label={words().drawAgain}
              onClick={() => update({ seed: nextSeed(seed) })}
            />
            <Button
              icon={Download}
              label={words().download}
              onClick={() => downloadDraws(shown.appraisal.draws)}
            />
            <Button icon={Link} label={t.copyLink} onClick={() => copyText(link())} />
            <a href={ferrersLink(observed.filter(Boolean))}>{t.asDiagram}</a>
          </div>
        </>
      )}
    </div>
  );
}
