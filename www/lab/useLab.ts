import { useEffect, useRef, useState } from "preact/hooks";
import type { LabPlan, LabSetting, SamplerId } from "../engine/types";
import type { Job } from "../engine/useJob";
import { type Goal, LabSession, type LabState } from "./LabSession";

export type PlannedLab = LabState & { plan: LabPlan };

export interface Lab {
  /** The present state; or the last one of the set before, to keep a picture up meanwhile. */
  shown: PlannedLab | undefined;
  stale: boolean;
  running: boolean;
  stopped: boolean;
  /** The preparation of tables, for `JobStatus`. */
  preparation: Job<unknown>;
  stop: () => void;
  resume: () => void;
}

/** Runs `samplers` towards `goal`. Another set, or leaving the view, ends the run. */
export function useLab(setting: LabSetting, samplers: SamplerId[], goal: Goal): Lab {
  const key = JSON.stringify([setting, samplers]);
  const session = useRef<LabSession | undefined>(undefined);
  const [latest, setLatest] = useState<{ key: string; state: LabState }>();
  const shown = useRef<PlannedLab | undefined>(undefined);

  useEffect(() => {
    const opened = new LabSession(setting, samplers, (state) => setLatest({ key, state }));
    session.current = opened;
    return () => opened.close();
  }, [key]);
  const resume = (): void => session.current?.aim(goal);
  useEffect(resume, [key, goal.seed, goal.draws, String(goal.insist)]);

  const state = latest?.key === key ? latest.state : undefined;
  const phase = state?.phase ?? "preparing";
  if (state?.plan) shown.current = state as PlannedLab;
  else if (phase === "stopped") shown.current = undefined;
  const stop = (): void => session.current?.stop();
  return {
    shown: shown.current,
    stale: shown.current !== state,
    running: phase === "preparing" || phase === "drawing",
    stopped: phase === "stopped",
    stop,
    resume,
    preparation: {
      value: undefined,
      latest: undefined,
      error: state?.error,
      progress: state?.progress,
      running: phase === "preparing",
      stopped: phase === "stopped" && !state?.plan,
      stop,
      restart: resume,
    },
  };
}
