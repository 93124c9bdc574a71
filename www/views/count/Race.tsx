// The four methods against the clock. They run one after another, so that none slows another.
import { Download, Timer } from "lucide";
import type { VNode } from "preact";
import { Button } from "../../controls/Button";
import { JobStatus } from "../../controls/JobStatus";
import { engine } from "../../engine/local";
import type { CountingMethod, TimedCount } from "../../engine/types";
import { useWork } from "../../engine/useJob";
import { downloadCsv } from "../../export/download";
import { linkTo } from "../../link/address";
import { useAnnouncement } from "../../state/announce";
import { commonWords } from "../../words/common";
import { duration, words } from "./words";

export const METHODS = ["coins", "euler", "divisors", "rademacher"] as const;
/** The quick ones first, so that there is something to see while the slow ones work. */
const RUNNING_ORDER = ["rademacher", "euler", "coins", "divisors"] as const;

type Results = Partial<Record<CountingMethod, TimedCount>>;

interface RaceProps {
  n: number;
  started: boolean;
  onStart: () => void;
}

export function Race({ n, started, onStart }: RaceProps): VNode {
  const { methods, race: t } = words();
  const largest = (method: CountingMethod): number => engine.methodLimit(method).max;
  const job = useWork<Results>(started ? n : null, async (call, report) => {
    const results: Results = {};
    for (const method of RUNNING_ORDER.filter((each) => n <= largest(each))) {
      results[method] = await call("timedCount", method, n);
      report.show({ ...results });
    }
    return results;
  });
  const finished = Object.values(job.value ?? {});
  const slowest = Math.max(...finished.map(({ milliseconds }) => milliseconds));
  const agree = finished.every(({ digits }) => digits === finished[0]?.digits);
  const over = finished.length > 0 && !job.running && !job.stopped && !job.error;
  const verdict = over ? (agree ? t.agree(finished.length) : t.disagree) : undefined;
  useAnnouncement(verdict);
  const save = (): void =>
    downloadCsv(`race-${n}`, [
      [t.method, "n", t.milliseconds],
      ...METHODS.map((method) => [methods[method], n, job.value?.[method]?.milliseconds ?? null]),
    ]);

  return (
    <section class="stack count-race">
      <h2>{t.title}</h2>
      <ul>
        {METHODS.map((method) => {
          const time = job.value?.[method]?.milliseconds;
          const waiting =
            n > largest(method) ? t.onlyUpTo(largest(method)) : job.running ? "…" : "";
          return (
            <li key={method}>
              <a href={linkTo("count", { tab: "steps", method })} title={t.watch}>
                {methods[method]}
              </a>
              {time === undefined ? (
                <span class="muted small">{waiting}</span>
              ) : (
                <strong>{duration(time)}</strong>
              )}
              <span class="count-lane">
                <span
                  style={{ width: time === undefined ? 0 : `max(2px, ${(100 * time) / slowest}%)` }}
                />
              </span>
            </li>
          );
        })}
      </ul>
      <div class="row">
        <Button
          kind="primary"
          icon={Timer}
          label={t.start}
          onClick={started ? job.restart : onStart}
        />
        {over && (
          <Button
            kind="quiet"
            iconOnly
            icon={Download}
            label={commonWords().downloadCsv}
            onClick={save}
          />
        )}
      </div>
      <JobStatus job={job} />
      <p class="small muted">{verdict ?? t.hint}</p>
    </section>
  );
}
