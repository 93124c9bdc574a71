// Locey's method against draw and discard, each in a worker of its own.
import { Flag, Square } from "lucide";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Facts, Prose } from "../../controls";
import { PartitionLink } from "../../draw/Diagram";
import { Figure } from "../../draw/Figure";
import { samplerStroke } from "../../draw/samplerStroke";
import type { LaneProgress } from "../../engine/types";
import { type Job, useWork } from "../../engine/useJob";
import { nextSeed } from "../../link/params";
import { layout, resultsHidden, revealed, useAnnouncement, useClicker } from "../../state";
import { commonWords } from "../../words/common";
import { attemptsText, samplerName } from "../../words/samplers";
import type { TabProps } from "./link";
import { SetFrame, Subject } from "./SetFrame";
import { duration, words as t } from "./words";

const GOAL = 1000;
const SLICE_MILLISECONDS = 60;
const GIVES_UP_MILLISECONDS = 10_000;

type Runner = "unrank" | "reject";

function useLane(runner: Runner, { set, state }: TabProps, waits: boolean): Job<LaneProgress> {
  return useWork(waits ? null : [set, state.seed], async (call, report) => {
    let progress = await call("startLane", set, runner, GOAL, state.seed);
    while (progress.draws < GOAL && progress.milliseconds < GIVES_UP_MILLISECONDS) {
      report.show(progress);
      progress = await call("advanceLane", SLICE_MILLISECONDS);
    }
    return progress;
  });
}

function Lane({ runner, progress }: { runner: Runner; progress?: LaneProgress }): VNode {
  const { draws = 0, attempts = 0, milliseconds = 0, opening = [], latest } = progress ?? {};
  const [name, perRow] = [samplerName(runner), layout.value === "phone" ? 50 : 40];
  const squares = (places: number[]): string =>
    places.map((at) => `M${8 * (at % perRow)} ${8 * Math.floor(at / perRow)}h7v7h-7z`).join("");
  return (
    <section style={{ "--diagram-colour": samplerStroke(runner).colour }} aria-label={name}>
      <strong>{name}</strong>
      {t.keptOf(draws, GOAL)}
      <progress aria-label={name} max={GOAL} value={draws} />
      <svg
        viewBox={`0 0 ${8 * perRow} ${(8 * GOAL) / perRow}`}
        role="img"
        aria-label={t.opening(opening.length, Math.min(attempts, GOAL))}
      >
        <path class="feasible-discarded" d={squares([...Array(GOAL).keys()])} />
        <path class="diagram-cells" d={squares(opening)} />
      </svg>
      <p class="small muted">{t.discarded(attempts - draws, duration(milliseconds))}</p>
      {latest && <PartitionLink show="diagram" parts={latest} cell={5} maxHeight={24} />}
    </section>
  );
}

function verdictOf({ draws, attempts, milliseconds, attemptsLog10 }: LaneProgress): string {
  if (draws >= GOAL) return t.bothDone(attempts - GOAL);
  const log10 = Math.log10((GOAL * milliseconds) / Math.max(1, attempts)) + attemptsLog10;
  return t.gaveUp(draws, log10 < 300 ? duration(10 ** log10) : t.forEver);
}

export function Race(props: TabProps): VNode {
  const { set, state, update } = props;
  const [started, setStarted] = useState(false);
  const waits = resultsHidden.value && !started;
  const [direct, discarding] = [useLane("unrank", props, waits), useLane("reject", props, waits)];
  const jobs = [direct, discarding];
  const isOver = jobs.every((job) => job.value && !job.running && !job.stopped);
  const verdict = isOver ? revealed(discarding.value && verdictOf(discarding.value)) : undefined;
  useAnnouncement(verdict);
  const start = (): void => {
    setStarted(true);
    if (!waits) update({ seed: nextSeed(state.seed) });
  };
  const back = (): void => update({ seed: Math.max(0, state.seed - 1) });
  useClicker({ next: start, back, hasMore: waits });
  const stop = (): void => {
    for (const job of jobs) job.stop();
  };
  const action = jobs.some((job) => job.running)
    ? { icon: Square, label: commonWords.stop, onClick: stop }
    : { icon: Flag, label: t.start, onClick: start };
  const title = <Subject set={set} />;
  const caption = verdict ?? t.raceRules(GOAL, duration(GIVES_UP_MILLISECONDS));
  const expected = discarding.value ? attemptsText(discarding.value.attemptsLog10) : "…";
  return (
    <SetFrame
      {...props}
      job={jobs.find((job) => job.error)}
      action={action}
      picture={
        <Figure name="race" tabular title={title} steady caption={caption}>
          <div class="feasible-lanes">
            <Lane runner="unrank" progress={direct.value} />
            <Lane runner="reject" progress={discarding.value} />
          </div>
        </Figure>
      }
      side={
        <>
          <Prose text={t.lanes(samplerName("unrank"), samplerName("reject"))} />
          <Facts facts={[[t.expected, expected, "result"]]} />
        </>
      }
    />
  );
}
