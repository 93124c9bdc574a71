// Locey's method against draw and discard, each in a worker of its own.
import { Flag } from "lucide";
import type { VNode } from "preact";
import { Button } from "../../controls/Button";
import { Facts } from "../../controls/Facts";
import { JobStatus } from "../../controls/JobStatus";
import { Notice } from "../../controls/Notice";
import { PartitionLink } from "../../draw/Diagram";
import { samplerStroke } from "../../draw/samplerStroke";
import type { FeasibleSet, LaneReading } from "../../engine/types";
import { type Job, useWork } from "../../engine/useJob";
import { nextSeed } from "../../link/params";
import { useAnnouncement } from "../../state/announce";
import { useClicker } from "../../state/presentation";
import { whole } from "../../words/format";
import { attemptsText, samplerName } from "../../words/samplers";
import type { TabProps } from "./link";
import { SetControls } from "./SetControls";
import { duration, words } from "./words";

const GOAL = 1000;
const PER_ROW = 50;
const SLICE_MILLISECONDS = 60;
const GIVES_UP_MILLISECONDS = 10_000;

type Runner = "unrank" | "reject";

function useLane(set: FeasibleSet, runner: Runner, seed: number): Job<LaneReading> {
  return useWork([set, seed], async (call, report) => {
    let reading = await call("startLane", set, runner, GOAL, seed);
    while (reading.draws < GOAL && reading.milliseconds < GIVES_UP_MILLISECONDS) {
      report.show(reading);
      reading = await call("advanceLane", SLICE_MILLISECONDS);
    }
    return reading;
  });
}

/** One small square for each of these attempts. */
function squares(attempts: number[]): string {
  const corner = (attempt: number): string =>
    `${8 * (attempt % PER_ROW)} ${8 * Math.floor(attempt / PER_ROW)}`;
  return attempts.map((attempt) => `M${corner(attempt)}h7v7h-7z`).join("");
}

function Lane({ runner, job }: { runner: Runner; job: Job<LaneReading> }): VNode {
  const t = words();
  const { draws = 0, attempts = 0, milliseconds = 0, opening = [], latest } = job.value ?? {};
  const tried = Math.min(attempts, GOAL);
  return (
    <section
      class="feasible-lane stack"
      style={{ "--diagram-colour": samplerStroke(runner).colour }}
      aria-label={samplerName(runner)}
    >
      <div class="row spread">
        <div>
          <h2>{samplerName(runner)}</h2>
          <p class="small muted">{t.lanes[runner]}</p>
        </div>
        {latest && (
          <PartitionLink show="diagram" parts={latest} cell={7} maxWidth={90} maxHeight={42} />
        )}
      </div>
      <div class="feasible-track">
        <div role="progressbar" aria-label={t.kept} aria-valuemax={GOAL} aria-valuenow={draws}>
          <div style={{ width: `${(100 * draws) / GOAL}%` }} />
        </div>
        <strong>{t.keptOf(draws, GOAL)}</strong>
      </div>
      <svg
        class="feasible-attempts"
        viewBox={`0 0 ${8 * PER_ROW} ${(8 * GOAL) / PER_ROW}`}
        role="img"
        aria-label={t.opening(opening.length, tried)}
      >
        <path class="feasible-discarded" d={squares([...Array(tried).keys()])} />
        <path class="diagram-cells" d={squares(opening)} />
      </svg>
      <p class="small muted">{t.opening(opening.length, tried)}</p>
      <Facts
        facts={[
          [t.discarded, whole(attempts - draws)],
          [t.expected, job.value ? attemptsText(job.value.attemptsLog10) : "…"],
          [t.time, duration(milliseconds)],
        ]}
      />
      <JobStatus job={job} />
    </section>
  );
}

function verdictOf(discarding: LaneReading): string {
  const t = words();
  if (discarding.draws < GOAL) {
    const pace = discarding.milliseconds / Math.max(1, discarding.attempts);
    const log10 = Math.log10(GOAL * pace) + discarding.attemptsLog10;
    return t.gaveUp(discarding.draws, log10 < 300 ? duration(10 ** log10) : t.forEver);
  }
  return t.bothDone(discarding.attempts - GOAL);
}

export function Race(props: TabProps): VNode {
  const t = words();
  const { set, state, update } = props;
  const direct = useLane(set, "unrank", state.seed);
  const discarding = useLane(set, "reject", state.seed);
  const isOver = [direct, discarding].every((job) => !job.running && !job.stopped);
  const verdict =
    isOver && direct.value && discarding.value ? verdictOf(discarding.value) : undefined;
  useAnnouncement(verdict);
  const again = (): void => update({ seed: nextSeed(state.seed) });
  useClicker({ next: again, back: () => update({ seed: Math.max(0, state.seed - 1) }) });
  return (
    <>
      <SetControls {...props}>
        <Button kind="primary" icon={Flag} label={t.raceAgain} shortcut="R" onClick={again} />
      </SetControls>
      <div class="halves">
        <Lane runner="unrank" job={direct} />
        <Lane runner="reject" job={discarding} />
      </div>
      <Notice>{verdict ?? t.raceRules(GOAL, duration(GIVES_UP_MILLISECONDS))}</Notice>
    </>
  );
}
