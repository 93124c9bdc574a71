import type { Engine } from "./bindings.js";

export type { Engine, Partition, Problem } from "./bindings.js";

/** Starts the engine. Its calls are synchronous; bad input throws an Error that names the cause. */
export function load(): Promise<Engine>;
