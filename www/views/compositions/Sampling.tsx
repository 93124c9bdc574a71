// The three tuple samplers side by side, judged as they draw.
import { Eraser } from "lucide";
import type { VNode } from "preact";
import { Button } from "../../controls/Button";
import { Facts } from "../../controls/Facts";
import { JobStatus } from "../../controls/JobStatus";
import { Notice } from "../../controls/Notice";
import { Legend } from "../../draw/Curve";
import { Figure } from "../../draw/Figure";
import { samplerStroke } from "../../draw/samplerStroke";
import type { LabColumn, LabPlan, LabReading, SamplerId } from "../../engine/types";
import { type Job, useWork } from "../../engine/useJob";
import { findings } from "../../lab/findings";
import { cellValue } from "../../lab/outcome";
import { VerdictBadge } from "../../lab/VerdictBadge";
import { words as labWords, ofMeasure } from "../../lab/words";
import { useAnnouncement } from "../../state/announce";
import { decimal, whole } from "../../words/format";
import { attemptsText, samplerMotto, samplerName } from "../../words/samplers";
import type { TupleSet } from "./Counting";
import { HeatTriangle, heatColour, LastEntryBars } from "./Heat";
import { words } from "./words";

const PORTIONS = [100, 10_000, 1_000_000];
const SLICE_MILLISECONDS = 25;
/** Without being asked, small sets get this many draws at once, and large ones none. */
const FIRST_DRAWS = 10_000;
const SMALL_SUM_AND_LENGTH = 60;

interface Entrant {
  sampler: SamplerId;
  column: LabColumn;
  reading: LabReading;
}

interface Contest {
  set: TupleSet;
  plan: LabPlan;
  entrants: Entrant[];
}

function useContest(set: TupleSet, seed: number, draws: number): Job<Contest> {
  return useWork([set, seed, draws], async (call, report) => {
    const setting = { n: set.n, rules: { length: set.k, maxPart: set.r }, tuples: true };
    const plan = await call("labPlan", setting);
    const samplers = await call("tupleSamplers");
    const columns = await Promise.all(
      samplers.map((sampler) => call("labColumn", setting, sampler)),
    );
    for (;;) {
      const advancing = samplers.map(async (sampler, place) => ({
        sampler,
        column: columns[place] as LabColumn,
        reading: await call(
          "labAdvance",
          setting,
          sampler,
          { seed, draws, insist: false },
          SLICE_MILLISECONDS,
        ),
      }));
      const contest = { set, plan, entrants: await Promise.all(advancing) };
      const hopeful = contest.entrants.filter(({ reading }) => !reading.hopeless);
      const least = Math.min(...hopeful.map(({ reading }) => reading.draws));
      if (least >= draws) return contest;
      report.show(contest);
      report.progress(least / draws);
    }
  });
}

function Card({
  contest,
  entrant,
  place,
}: {
  contest: Contest;
  entrant: Entrant;
  place: number;
}): VNode | null {
  const t = words();
  const { sampler, column, reading } = entrant;
  const [board, score] = [contest.plan.boards[place], reading.boards[place]];
  if (!board || !score) return null;
  const { totalVariation } = score.uniform;
  const bias = column.laws[place]?.bias;
  const { colour } = samplerStroke(sampler);
  const name = samplerName(sampler);
  const frequencies =
    reading.draws > 0 ? score.counts.map((count) => count / reading.draws) : undefined;
  return (
    <div class="stack" data-sampler={sampler}>
      <Figure
        name={sampler}
        title={
          <>
            <h3 style={{ color: colour }}>{name}</h3>
            <p class="muted small">{samplerMotto(sampler)}</p>
          </>
        }
        csv={() => [
          [labWords().measures[board.measure], name],
          ...board.cells.map((cell, at) => [cellValue(board, cell, true), score.counts[at] ?? 0]),
        ]}
      >
        {board.measure === "outcome" ? (
          <HeatTriangle
            set={contest.set}
            label={t.heat(name)}
            board={board}
            frequencies={frequencies}
          />
        ) : (
          <LastEntryBars
            label={`${name}: ${t.lastEntry}`}
            board={board}
            frequencies={frequencies}
            colour={colour}
          />
        )}
      </Figure>
      <VerdictBadge verdict={reading.verdict} />
      {reading.hopeless && <Notice>{t.hopeless}</Notice>}
      <Facts
        facts={[
          [t.draws, whole(reading.draws)],
          [t.restarts, whole(reading.restarts)],
          [t.acceptance, attemptsText(column.acceptance.attemptsLog10)],
          reading.draws > 0 && [
            ofMeasure(t.variation, board.measure),
            `${decimal(totalVariation, 3)}${bias === undefined ? "" : `, ${t.inTheLimit(decimal(bias, bias > 0 ? 3 : 0))}`}`,
          ],
        ]}
      />
    </div>
  );
}

interface SamplingProps {
  set: TupleSet;
  /** Whether the tuples are the points of a triangle. */
  asHeat: boolean;
  seed: number;
  draws: number | null;
  onDraws: (draws: number) => void;
}

export function Sampling({ set, asHeat, seed, onDraws, ...rest }: SamplingProps): VNode {
  const t = words();
  const draws = rest.draws ?? (set.n + set.k <= SMALL_SUM_AND_LENGTH ? FIRST_DRAWS : 0);
  const job = useContest(set, seed, draws);
  const contest =
    job.value ??
    (job.running && JSON.stringify(job.latest?.set) === JSON.stringify(set)
      ? job.latest
      : undefined);
  const place =
    contest?.plan.boards.findIndex(
      ({ measure }) => measure === (asHeat ? "outcome" : "lastEntry"),
    ) ?? 0;
  const sentences = contest && findings(contest.entrants);
  useAnnouncement(rest.draws && !job.running ? sentences : undefined);
  return (
    <section class="section stack">
      <h2>{t.sampling}</h2>
      <div class="row">
        {PORTIONS.map((count) => (
          <Button key={count} label={t.draw(count)} onClick={() => onDraws(draws + count)} />
        ))}
        <Button
          iconOnly
          icon={Eraser}
          label={t.reset}
          disabled={draws === 0}
          onClick={() => onDraws(0)}
        />
        {asHeat && (
          <Legend
            items={t.heatKey.map((label, at) => ({
              label,
              colour: heatColour(0.4 + 1.2 * at),
              filled: true,
            }))}
          />
        )}
        <JobStatus job={job} />
      </div>
      <p class="muted small">{asHeat ? t.heatNote : t.lastEntryNote}</p>
      <div class="tuple-samplers">
        {contest?.entrants.map((entrant) => (
          <Card key={entrant.sampler} contest={contest} entrant={entrant} place={place} />
        ))}
      </div>
      <p class="muted small">{sentences}</p>
    </section>
  );
}
