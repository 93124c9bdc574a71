// The types of the package. The build copies this file beside the generated ones.
import type {
  Problem as AnyProblem,
  SamplerId as AnySampler,
  Engine,
} from "../generated/bindings.js";

export type {
  Assessment,
  Dice,
  Engine,
  Partition,
  Program,
  ProgramLaw,
  Rules,
  Run,
  Spec,
  WithBigints,
} from "../generated/bindings.js";

/**
 * The samplers of release 0.1.0. It never grows, so that a `switch` or `Record` over it stays
 * complete. A `Spec` takes "composition-triangle" too.
 */
export type SamplerId = Exclude<AnySampler, "composition-triangle">;

type WithSamplerId<Each> = Each extends { sampler: AnySampler }
  ? Each & { sampler: SamplerId }
  : Each;

/** What an Error says as data. No public call names a later sampler in one. */
export type Problem = WithSamplerId<AnyProblem>;

/** Starts the engine. Its calls are synchronous; bad input throws an Error that names the cause. */
export function load(): Promise<Engine>;
