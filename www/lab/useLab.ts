import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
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

/** The draws so far of each sampler that draws at all. */
export function drawsMade(state: LabState | undefined): number[] {
  return (state?.runs ?? []).flatMap(({ result }) =>
    result && !result.hopeless ? [result.draws] : [],
  );
}

/**
 * Runs `samplers` towards `goal`. Another set, or leaving the view, ends the run. After Stop,
 * `onStop` hears the most draws that a sampler has made. Making those the goal starts nothing.
 */
export function useLab(
  setting: LabSetting,
  samplers: SamplerId[],
  goal: Goal,
  onStop?: (draws: number) => void,
): Lab {
  const key = JSON.stringify([setting, samplers]);
  const session = useRef<LabSession | undefined>(undefined);
  const [latest, setLatest] = useState<{ key: string; state: LabState }>();
  const shown = useRef<PlannedLab | undefined>(undefined);

  useEffect(() => {
    const opened = new LabSession(setting, samplers, (state) => setLatest({ key, state }));
    session.current = opened;
    return () => opened.close();
  }, [key]);
  const goalKey = (draws: number): string => [key, goal.seed, draws, goal.insist].join(" ");
  const wanted = goalKey(goal.draws);
  /** The goal that the session is working on, or was stopped at. */
  const taken = useRef("");
  const resume = (): void => {
    taken.current = wanted;
    session.current?.aim(goal);
  };
  useEffect(() => {
    if (taken.current !== wanted) resume();
  }, [wanted]);

  const state = latest?.key === key ? latest.state : undefined;
  const phase = state?.phase ?? "preparing";
  if (state?.plan) shown.current = state as PlannedLab;
  else if (phase === "stopped") shown.current = undefined;

  // This can grow once more after Stop, when the draws that were under way arrive.
  const stoppedAt =
    phase === "stopped" && state?.plan && !state.error
      ? Math.max(0, ...drawsMade(state))
      : undefined;
  useLayoutEffect(() => {
    if (stoppedAt === undefined || !onStop || taken.current !== wanted) return;
    taken.current = goalKey(stoppedAt);
    onStop(stoppedAt);
  }, [stoppedAt]);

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
