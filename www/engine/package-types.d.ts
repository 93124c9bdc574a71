// The types of the package. The build copies this file beside the generated ones.
import type { Engine } from "../generated/bindings.js";

export type {
  Engine,
  Partition,
  Problem,
  Rules,
  Run,
  SamplerId,
  Spec,
  WithBigints,
} from "../generated/bindings.js";

/** Starts the engine. Its calls are synchronous; bad input throws an Error that names the cause. */
export function load(): Promise<Engine>;
