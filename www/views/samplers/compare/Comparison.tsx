// Samplers side by side: the table or the histograms, and how each converges.
import { Download } from "lucide";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../../controls/Button";
import { Choice } from "../../../controls/Choice";
import { JobStatus } from "../../../controls/JobStatus";
import { Notice } from "../../../controls/Notice";
import { Pager } from "../../../controls/Pager";
import { ScrollBox } from "../../../controls/ScrollBox";
import { samplerStroke } from "../../../draw/samplerStroke";
import type { LabBoard, SamplerId } from "../../../engine/types";
import { downloadCsv } from "../../../export/download";
import { DrawButtons } from "../../../lab/DrawButtons";
import { findings } from "../../../lab/findings";
import type { SamplerRun } from "../../../lab/LabSession";
import { type PlannedLab, useLab } from "../../../lab/useLab";
import { useAnnouncement } from "../../../state/announce";
import { commonWords } from "../../../words/common";
import { SeedField, SizeField } from "../Fields";
import { FrequencyRows, MarksLegend, type Series } from "../FrequencyRows";
import type { LabLink } from "../link";
import { Convergence } from "./Convergence";
import { csvRows } from "./csv";
import { Histograms } from "./Histograms";
import { SamplerHeads, SamplerNumbers } from "./SamplerColumns";
import { words } from "./words";

/** p(8), and few enough to redraw within a frame or two. */
const ROWS_A_PAGE = 22;

interface ResultsProps {
  lab: PlannedLab;
  /** Which of the plan's boards is shown. */
  place: number;
  link: LabLink;
  onInsist: (sampler: SamplerId) => void;
}

function Results({ lab, place, link, onInsist }: ResultsProps): VNode {
  const t = words();
  const { plan, runs, setting } = lab;
  const board = plan.boards[place] as LabBoard;
  const listed = board.measure === "outcome";
  const page = Math.min(link.state.page, Math.ceil(board.cells.length / ROWS_A_PAGE));
  const range: [number, number] = [(page - 1) * ROWS_A_PAGE, page * ROWS_A_PAGE];
  const series = ({ sampler, column, reading }: SamplerRun): Series => ({
    key: sampler,
    colour: samplerStroke(sampler).colour,
    draws: reading?.draws ?? 0,
    counts: reading?.boards[place]?.counts,
    law: column?.laws[place]?.probabilities,
    // Only single draws leave a total that is no round number, and only they are worth following.
    latest: lab.phase === "done" && link.state.draws % 100 !== 0 ? reading?.latest : null,
  });
  return (
    <div class="lab-sheet">
      {!listed && <Histograms lab={lab} place={place} />}
      {listed && (
        <Pager
          count={board.cells.length}
          size={ROWS_A_PAGE}
          page={page}
          onChange={(next) => link.update({ page: next })}
        />
      )}
      {runs.length > 2 && <p class="small muted lab-swipe">{t.swipe}</p>}
      <ScrollBox label={t.table}>
        <table class="lab-table" style={{ "--columns": runs.length }}>
          <caption class="unseen">{listed ? t.frequencies : t.table}</caption>
          <SamplerHeads lab={lab} link={link} onInsist={onInsist} />
          {listed && (
            <FrequencyRows
              board={board}
              tuples={setting.tuples}
              series={runs.map(series)}
              range={range}
            />
          )}
          <SamplerNumbers lab={lab} place={place} />
        </table>
      </ScrollBox>
    </div>
  );
}

export function Comparison({ link }: { link: LabLink }): VNode {
  const t = words();
  const { state, update, setting, samplers } = link;
  // Insisting on one hopeless run is no consent to the next.
  const settingKey = JSON.stringify(setting);
  const [insisted, setInsisted] = useState({ settingKey, samplers: [] as SamplerId[] });
  const insist = insisted.settingKey === settingKey ? insisted.samplers : [];
  const lab = useLab(setting, samplers, { seed: state.seed, draws: state.draws, insist });
  const { shown } = lab;
  const boards = shown?.plan.boards ?? [];
  const place = Math.max(
    0,
    boards.findIndex(({ measure }) => measure === state.by),
  );
  const board = boards[place];
  const sentences = shown && findings(shown.runs);
  useAnnouncement(lab.running || lab.stale ? undefined : sentences);

  return (
    <>
      <div class="row spread lab-controls">
        <div class="row">
          <SizeField link={link} />
          <DrawButtons lab={lab} draws={state.draws} onChange={(draws) => update({ draws })} />
        </div>
        <div class="row lab-seed">
          <SeedField link={link} />
          <Button
            iconOnly
            icon={Download}
            label={commonWords().downloadCsv}
            disabled={!shown}
            onClick={() =>
              shown && downloadCsv(`samplers-${shown.setting.n}`, csvRows(shown, place))
            }
          />
        </div>
      </div>
      <JobStatus job={lab.preparation} />
      {shown && board && (
        <div class={`lab-results lab-compare${lab.stale ? " stale" : ""}`} aria-busy={lab.running}>
          <Results
            lab={shown}
            place={place}
            link={link}
            onInsist={(sampler) => setInsisted({ settingKey, samplers: [...insist, sampler] })}
          />
          <div class="stack lab-aside">
            {board.measure === "outcome" && <MarksLegend outcomes={board.cells.length} law />}
            {state.by !== "outcome" && state.by !== board.measure && (
              <Notice>{t.notKept(t.measures[state.by])}</Notice>
            )}
            {boards.length > 1 && (
              <Choice
                hideLabel
                label={t.sortBy}
                options={Object.fromEntries(
                  boards.map(({ measure }) => [measure, t.measures[measure]]),
                )}
                value={board.measure}
                onChange={(by) => update({ by: by as LabBoard["measure"] })}
              />
            )}
            <Convergence lab={shown} place={place} goal={state.draws} />
            <p class="lab-findings">{sentences}</p>
          </div>
        </div>
      )}
    </>
  );
}
