// Runs inside the fence's worker, with an engine of its own.
import type { Program } from "../../../../../engine/types";
import newBindings from "../../../../../generated/bindings?factory";
import type { News, Order } from "../types";
import { Guard } from "./guard";
import { helpers } from "./helpers";
import { lockDown } from "./lockDown";

type Report = (line: number) => void;
/** What `script.ts` makes of the student's code. */
type StudentProgram = (turn: Report, at: Report, names: object) => number[];

const { default: init, Engine, Internal, onProgress } = newBindings();

/** All in one task, so that no promise of the student's ever gets to run. */
function work(order: Order, post: (news: News) => void): void {
  const { n, seed, draws, drawsIfProved = draws, linesBefore } = order;
  const student = (self as unknown as { studentProgram: StudentProgram }).studentProgram;
  const guard = new Guard(Internal.limits(), linesBefore);
  let usesCounts = false;
  const names = helpers({ ...Engine, ...Internal }, guard, () => (usesCounts = true));
  const program = (size: number): Program => {
    let all: object | undefined;
    return (dice) => {
      if (!all) {
        all = { n: size, ...dice, ...names };
        // Frozen, so that a program cannot store state on these functions between attempts.
        Object.values(all).forEach(Object.freeze);
      }
      return guard.attempt(student, all);
    };
  };

  onProgress(() => post({}));
  // The engine looks up `performance` on first use, and `lockDown` removes it. So use it once now.
  Internal.programDraws(1, () => [1], 0, 1, true);
  lockDown(guard);

  let size = 1;
  let succeeds = false;
  try {
    let hasty = false;
    for (; size <= n; size++) {
      usesCounts = false;
      const level = Internal.programLevel(size, program(size), hasty);
      guard.check();
      hasty ||= !level.complete;
      succeeds = level.rows.some(({ paths }) => paths > 0);
      post({ level: { ...level, usesCounts } });
    }
    size = n;
    const drawn = Internal.programDraws(
      n,
      program(n),
      seed,
      hasty ? draws : drawsIfProved,
      succeeds,
    );
    guard.check();
    post({ drawn });
  } catch (error) {
    post({ failure: { ...guard.explain(error), n: size } });
  }
}

self.onmessage = async ({ data: order, ports: [port] }: MessageEvent<Order>) => {
  const post = (news: News): void => port?.postMessage(news);
  try {
    await init({ module_or_path: order.wasm });
    post({});
    work(order, post);
  } catch {
    post({ failure: { code: "noFence" } });
  }
};
