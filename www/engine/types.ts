// The engine's data, generated from the Rust types.
import type { Engine, Internal } from "../generated/bindings";

export type * from "../generated/bindings";

export type Calls = Engine & Internal;
export type CallName = keyof Calls;
export type Arguments<Name extends CallName> = Parameters<Calls[Name]>;
export type Answer<Name extends CallName> = ReturnType<Calls[Name]>;
