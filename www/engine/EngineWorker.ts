import { type Remote, wrap } from "comlink";
import { compiledEngine } from "./local";
import type { Answer, Arguments, CallName } from "./types";
import type { Reply, WorkerFace } from "./worker";
import InlineWorker from "./worker?worker&inline";

/** The worker crashed, or was ended while a call was under way. */
export class WorkerDied extends Error {}

/** An engine of its own in a worker. Calls run one after another and may keep state there. */
export class EngineWorker {
  /** Hears what share (0 to 1) of the running call is done. */
  onProgress: ((share: number) => void) | undefined;
  memoryBytes = 0;
  ended = false;

  private readonly worker = new InlineWorker();
  private readonly remote: Remote<WorkerFace> = wrap(this.worker);
  private readonly started = compiledEngine().then((module) => this.remote.start(module));
  private readonly waiting = new Set<(error: Error) => void>();

  constructor() {
    this.worker.addEventListener("message", ({ data }: MessageEvent<{ share?: number }>) => {
      if (data.share !== undefined) this.onProgress?.(data.share);
    });
    this.worker.addEventListener("messageerror", () => this.end());
    this.worker.addEventListener("error", (event) => {
      event.preventDefault();
      this.end();
    });
  }

  get busy(): boolean {
    return this.waiting.size > 0;
  }

  call<Name extends CallName>(name: Name, ...args: Arguments<Name>): Promise<Answer<Name>> {
    return new Promise((resolve, reject) => {
      if (this.ended) return reject(new WorkerDied());
      this.waiting.add(reject);
      this.started
        .then((): Promise<Reply> => this.remote.call(name, args))
        .then(
          (reply) => {
            this.waiting.delete(reject);
            this.memoryBytes = reply.memoryBytes;
            if ("value" in reply) resolve(reply.value as Answer<Name>);
            else reject(Object.assign(new Error(reply.message), { problem: reply.problem }));
          },
          (crash: unknown) => {
            console.warn(crash);
            this.end();
          },
        );
    });
  }

  /** Stops at once, whatever the worker is doing. */
  end(): void {
    this.ended = true;
    this.worker.terminate();
    for (const reject of this.waiting) reject(new WorkerDied());
    this.waiting.clear();
  }
}
