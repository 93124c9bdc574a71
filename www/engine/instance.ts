// One instance of the engine with a memory of its own, called by name.
import newBindings from "../generated/bindings?factory";
import type { CallName, Problem } from "./types";
import { unpackWorkbook } from "./workbook";

export type Reply = { memoryBytes: number } & (
  | { value: unknown }
  | { message: string; problem: Problem }
);

/** A refusal is a reply. Anything thrown means that the instance can no longer be trusted. */
export type Instance = (name: CallName, args: unknown[]) => Reply | Promise<Reply>;

export async function newInstance(
  module: WebAssembly.Module,
  report: (share: number) => void = () => undefined,
): Promise<Instance> {
  const { default: init, Engine, Internal, onProgress } = newBindings();
  const { memory } = await init({ module_or_path: module });
  const calls = { ...Engine, ...Internal, unpackWorkbook };
  onProgress(report);
  return (name, args) => {
    try {
      const value: unknown = Reflect.apply(calls[name], undefined, args);
      return { value, memoryBytes: memory.buffer.byteLength };
    } catch (error) {
      const { message, problem } = error as Error & { problem?: Problem };
      if (!problem) throw error;
      return { message, problem, memoryBytes: memory.buffer.byteLength };
    }
  };
}
