import { signal } from "@preact/signals";
import { releaseProxy, wrap } from "comlink";
import { type Instance, newInstance } from "./instance";
import { compiledEngine } from "./local";
import type { Answer, Arguments, CallName } from "./types";
import type { WorkerFace } from "./worker";
import InlineWorker from "./worker?worker&inline";

/** The worker crashed, or was ended while a call was under way. */
export class WorkerDied extends Error {}

/** Set once a worker has failed to start, so that its work is done on the main thread. */
export const withoutWorkers = signal(false);

/** An engine of its own in a worker. Calls run one after another and may keep state there. */
export class EngineWorker {
  /** Hears what share (0 to 1) of the running call is done. */
  onProgress: ((share: number) => void) | undefined;
  memoryBytes = 0;
  ended = false;

  private endWorker: (() => void) | undefined;
  private readonly started = compiledEngine().then((module) =>
    this.inWorker(module).catch(() => this.onMainThread(module)),
  );
  private readonly waiting = new Set<(error: Error) => void>();

  /** Fails if the browser or the host's policy lets no worker start. */
  private inWorker(module: WebAssembly.Module): Promise<Instance> {
    return new Promise((resolve, reject) => {
      if (this.ended) return;
      const worker = new InlineWorker();
      let fail = reject;
      worker.onmessage = ({ data }: MessageEvent<{ share?: number }>) => {
        if (data.share !== undefined) this.onProgress?.(data.share);
      };
      worker.onerror = worker.onmessageerror = (event: Event) => {
        event.preventDefault();
        fail();
      };
      const remote = wrap<WorkerFace>(worker);
      this.endWorker = () => {
        this.endWorker = undefined;
        worker.terminate();
        // Comlink keeps the worker until its proxy is collected, and the worker's handlers keep the
        // proxy. Unreleased, both stay for good, with the view that used them last.
        remote[releaseProxy]();
      };
      remote.start(module).then(() => {
        fail = () => this.end();
        resolve((name, args) => remote.call(name, args));
      }, reject);
    });
  }

  private async onMainThread(module: WebAssembly.Module): Promise<Instance> {
    this.endWorker?.();
    withoutWorkers.value = true;
    const instance = await newInstance(module);
    return async (name, args) => {
      // Between calls the page gets to draw, and to hear Stop.
      await new Promise((resume) => setTimeout(resume));
      return this.ended ? { value: undefined, memoryBytes: 0 } : instance(name, args);
    };
  }

  get busy(): boolean {
    return this.waiting.size > 0;
  }

  call<Name extends CallName>(name: Name, ...args: Arguments<Name>): Promise<Answer<Name>> {
    return new Promise((resolve, reject) => {
      if (this.ended) return reject(new WorkerDied());
      this.waiting.add(reject);
      this.started
        .then((instance) => instance(name, args))
        .then(
          (reply) => {
            this.waiting.delete(reject);
            this.memoryBytes = reply.memoryBytes;
            if ("value" in reply) resolve(reply.value as Answer<Name>);
            else reject(Object.assign(new Error(reply.message), { problem: reply.problem }));
          },
          (crash: unknown) => {
            if (!this.ended) console.warn(crash);
            this.end();
          },
        );
    });
  }

  /** Stops at once, whatever the worker is doing. */
  end(): void {
    this.ended = true;
    this.endWorker?.();
    for (const reject of this.waiting) reject(new WorkerDied());
    this.waiting.clear();
  }
}
