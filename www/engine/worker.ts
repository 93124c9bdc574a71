// Runs inside a worker: one instance of the engine, called by name.
import { expose } from "comlink";
import init, { Engine, Internal, onProgress } from "../generated/bindings";
import type { CallName, Problem } from "./types";

export type Reply = { memoryBytes: number } & (
  | { value: unknown }
  | { message: string; problem: Problem }
);

const calls = { ...Engine, ...Internal };
let started: ReturnType<typeof init>;

const face = {
  start(module: WebAssembly.Module): void {
    started = init({ module_or_path: module });
  },

  /** A refusal is a reply. Anything thrown means that this instance can no longer be trusted. */
  async call(name: CallName, args: unknown[]): Promise<Reply> {
    const { memory } = await started;
    onProgress((share) => postMessage({ share }));
    try {
      const value: unknown = Reflect.apply(calls[name], undefined, args);
      return { value, memoryBytes: memory.buffer.byteLength };
    } catch (error) {
      const { message, problem } = error as Error & { problem?: Problem };
      if (!problem) throw error;
      return { message, problem, memoryBytes: memory.buffer.byteLength };
    }
  },
};

export type WorkerFace = typeof face;

expose(face);
