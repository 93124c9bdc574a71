// The engine's data, generated from the Rust types.
import type { Engine, Internal } from "../generated/bindings";
import type { unpackWorkbook } from "./workbook";

export type * from "../generated/bindings";

export type Calls = Engine & Internal;
type WorkerCalls = Calls & { unpackWorkbook: typeof unpackWorkbook };
export type CallName = keyof WorkerCalls;
export type Arguments<Name extends CallName> = Parameters<WorkerCalls[Name]>;
export type Answer<Name extends CallName> = ReturnType<WorkerCalls[Name]>;
