// Several samplers at work on one set, spread over workers that keep their counts.
import { type Call, withWorker } from "../engine/pool";
import type { LabColumn, LabPlan, LabResult, LabSetting, SamplerId } from "../engine/types";
import { problemOf } from "../words/problems";
import type { Source } from "../words/samplers";

const MOST_WORKERS = 4;
/** A sampler draws this long before the next has its turn and Stop is heard. */
const SLICE_MILLISECONDS = 35;
/** A worker that is still busy this long after Stop is ended, and its counts made again later. */
const STOP_MILLISECONDS = 80;
const REDRAW_MILLISECONDS = 100;

export interface Goal {
  seed: number;
  /** `Infinity` runs until it is stopped. */
  draws: number;
  /** The samplers that are to try although it is hopeless. */
  insist: readonly SamplerId[];
}

export interface SamplerRun<Id extends Source = SamplerId> {
  sampler: Id;
  column?: LabColumn;
  result?: LabResult;
  /** Why it cannot draw from this set. */
  refusal?: Error;
}

export interface LabState {
  setting: LabSetting;
  plan?: LabPlan;
  runs: SamplerRun[];
  phase: "preparing" | "drawing" | "done" | "stopped";
  /** Of the preparation. */
  progress?: number;
  error?: Error;
}

/** One worker and the samplers that it runs in turn. */
interface Lane {
  samplers: SamplerId[];
  control?: AbortController;
  /** Set while it has nothing to do. */
  wake?: () => void;
}

export class LabSession {
  private readonly lanes: Lane[];
  private readonly runs = new Map<SamplerId, SamplerRun>();
  /** The samplers that have nothing more to do for the present goal. */
  private readonly finished = new Set<SamplerId>();
  private goal: Goal | undefined;
  private plan: LabPlan | undefined;
  private error: Error | undefined;
  private progress: number | undefined;
  private stopped = false;
  private redraw: number | undefined;
  private stopping: number | undefined;

  constructor(
    private readonly setting: LabSetting,
    samplers: SamplerId[],
    private show: (state: LabState) => void,
  ) {
    // Without samplers, one worker still makes the plan.
    const count = Math.min(MOST_WORKERS, navigator.hardwareConcurrency || 2, samplers.length || 1);
    this.lanes = Array.from({ length: count }, (_, lane) => ({
      samplers: samplers.filter((_, place) => place % count === lane),
    }));
    for (const sampler of samplers) this.runs.set(sampler, { sampler });
  }

  /** Draws on towards `goal`. Counts that do not lead there are dropped. */
  aim(goal: Goal): void {
    for (const { sampler, result } of this.runs.values()) {
      const leadsThere = goal.seed === this.goal?.seed && (result?.draws ?? 0) <= goal.draws;
      if (!leadsThere) this.note(sampler, { result: undefined });
    }
    [this.goal, this.stopped, this.error] = [goal, false, undefined];
    this.finished.clear();
    clearTimeout(this.stopping);
    for (const lane of this.lanes) {
      if (lane.control) lane.wake?.();
      else this.open(lane);
    }
    this.publishSoon();
  }

  stop(): void {
    this.stopped = true;
    this.stopping = window.setTimeout(() => {
      for (const lane of this.lanes) if (!lane.wake) this.shut(lane);
    }, STOP_MILLISECONDS);
    this.publish();
  }

  close(): void {
    this.show = () => undefined;
    for (const lane of this.lanes) this.shut(lane);
  }

  private open(lane: Lane): void {
    lane.control = new AbortController();
    const { signal } = lane.control;
    const hear = (share: number): void => {
      this.progress = share;
      this.publishSoon();
    };
    withWorker(signal, (call) => this.work(lane, call, signal), hear).catch((error: Error) => {
      if (signal.aborted) return;
      this.error = error;
      for (const each of this.lanes) this.shut(each);
      this.publish();
    });
  }

  private shut(lane: Lane): void {
    lane.control?.abort();
    lane.control = undefined;
    lane.wake?.();
  }

  private async work(lane: Lane, call: Call, signal: AbortSignal): Promise<void> {
    const plan = await call("labPlan", this.setting);
    this.plan ??= plan;
    for (const sampler of lane.samplers) {
      try {
        this.note(sampler, { column: await call("labColumn", this.setting, sampler) });
      } catch (error) {
        if (!problemOf(error as Error)) throw error;
        this.note(sampler, { refusal: error as Error });
      }
    }
    while (!signal.aborted) {
      for (const sampler of lane.samplers) {
        if (this.isDue(sampler)) await this.advance(sampler, call);
      }
      if (lane.samplers.some((sampler) => this.isDue(sampler))) continue;
      this.publish();
      await new Promise<void>((resolve) => {
        lane.wake = resolve;
      });
      lane.wake = undefined;
    }
  }

  private isDue(sampler: SamplerId): boolean {
    return !this.stopped && !this.finished.has(sampler) && !this.runs.get(sampler)?.refusal;
  }

  private async advance(sampler: SamplerId, call: Call): Promise<void> {
    const goal = this.goal as Goal;
    const { seed, draws, insist } = goal;
    const aim = {
      seed,
      draws: draws === Infinity ? null : draws,
      insist: insist.includes(sampler),
    };
    const result = await call("labAdvance", this.setting, sampler, aim, SLICE_MILLISECONDS);
    if (goal !== this.goal) return;
    if (result.hopeless || result.draws === draws) this.finished.add(sampler);
    this.note(sampler, { result });
  }

  private note(sampler: SamplerId, change: Partial<SamplerRun>): void {
    this.runs.set(sampler, { sampler, ...this.runs.get(sampler), ...change });
    this.publishSoon();
  }

  private publishSoon(): void {
    this.redraw ??= window.setTimeout(() => this.publish(), REDRAW_MILLISECONDS);
  }

  private publish(): void {
    clearTimeout(this.redraw);
    this.redraw = undefined;
    const { setting, plan, error, progress } = this;
    const runs = [...this.runs.values()];
    let phase: LabState["phase"] = "done";
    if (this.stopped || error) phase = "stopped";
    else if (!plan || runs.some((run) => !run.column && !run.refusal)) phase = "preparing";
    else if (runs.some((run) => this.isDue(run.sampler))) phase = "drawing";
    this.show({ setting, plan, runs, phase, progress, error });
  }
}
