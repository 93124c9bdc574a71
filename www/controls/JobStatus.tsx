import { RotateCcw, Square } from "lucide";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Job } from "../engine/useJob";
import { commonWords } from "../words/common";
import { errorText, problemOf } from "../words/problems";
import { Button } from "./Button";
import { Notice } from "./Notice";

/** Quicker work shows no bar, which would only flicker. */
const PATIENCE_MILLISECONDS = 250;

/** Progress and Stop while a job runs, and the reason if it failed. */
export function JobStatus({ job }: { job: Job<unknown> }): VNode | null {
  const [slow, setSlow] = useState(false);
  useEffect(() => {
    setSlow(false);
    if (!job.running) return;
    const timer = setTimeout(() => setSlow(true), PATIENCE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [job.running]);

  const t = commonWords.job;
  if (job.error && problemOf(job.error))
    return <Notice kind="problem">{errorText(job.error)}</Notice>;
  if (job.error || job.stopped) {
    return (
      <Notice kind={job.error ? "problem" : "note"}>
        <div class="row">
          {job.error ? errorText(job.error) : t.stopped}
          <Button icon={RotateCcw} label={t.again} onClick={job.restart} />
        </div>
      </Notice>
    );
  }
  if (!job.running || !slow) return null;
  return (
    <div class="job-status row">
      <span role="status">{t.working}</span>
      {job.progress === undefined ? (
        <progress key="unknown" aria-label={t.working} />
      ) : (
        <progress key="known" aria-label={t.working} value={job.progress} />
      )}
      <Button icon={Square} label={commonWords.stop} onClick={job.stop} />
    </div>
  );
}
