import { useRef } from "preact/hooks";
import type { Traffic } from "../../engine/types";
import type { Job } from "../../engine/useJob";
import { useWorkTowards } from "../../engine/useWorkTowards";
import { prefersReducedMotion } from "../../player/usePlayer";

const FILL_MILLISECONDS = 1500;
const FRAME_MILLISECONDS = 60;
const SLOW_CROWD = 1_000_000;

type Walks = { n: number; tree: boolean; seed: number; weights?: number[][] };
type Shown = { key: string; traffic: Traffic };

/** The traffic of so many `walkers`. A crowd arrives bit by bit, so the histogram is seen to fill. */
export function useTraffic(
  walks: Walks,
  walkers: number,
  setWalkers: (walkers: number) => void,
): [Traffic | undefined, Job<unknown>] {
  const { n, tree, seed, weights } = walks;
  const key = JSON.stringify(walks);
  const shown = useRef(0);
  const crowd = {
    goal: walkers,
    setGoal: setWalkers,
    reached: ({ traffic }: Shown) => traffic.walkers,
  };
  const job = useWorkTowards<Shown>(key, crowd, async (call, report) => {
    const upTo = async (count: number): Promise<Shown> => ({
      key,
      traffic: await (weights
        ? call("oddsTraffic", n, weights, count, seed)
        : call("latticeTraffic", n, tree, count, seed)),
    });
    const [from, began] = [shown.current, performance.now()];
    while (walkers > from + 1 && !prefersReducedMotion()) {
      const share = (performance.now() - began) / FILL_MILLISECONDS;
      if (share >= 1) break;
      // Evenly in the logarithm: the early, uneven stretch is the part worth watching.
      report.show(await upTo(Math.floor(from + (walkers - from) ** share)));
      await new Promise((resume) => setTimeout(resume, FRAME_MILLISECONDS));
    }
    return upTo(walkers);
  });
  const traffic = job.latest?.key === key ? job.latest.traffic : undefined;
  shown.current = traffic?.walkers ?? 0;
  // The progress bar and Stop would cover the histogram, so they show only for a slow crowd.
  return [traffic, { ...job, running: job.running && walkers >= SLOW_CROWD }];
}
