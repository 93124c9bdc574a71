// What goes into the fence, and what comes out.
import type {
  LimitError,
  ProgramDraws,
  ProgramError,
  ProgramLevel,
} from "../../../../engine/types";

export type {
  Choice,
  ChoicePath,
  Exact,
  ProgramDraws as Drawn,
  ProgramRow as LevelRow,
} from "../../../../engine/types";

export interface Task {
  /** The body of a function, in strict mode. */
  code: string;
  n: number;
  seed: number;
  draws: number;
  /** Replaces `draws` once the exact law has decided the verdict, when fewer draws will do. */
  drawsIfProved?: number;
}

export interface Level extends ProgramLevel {
  /** Whether the program called `p` or `P` at this size. */
  usesCounts: boolean;
}

/** A problem of the engine, with its English. */
export type Refusal = (LimitError | ProgramError) & { message: string };

export type Failure = {
  /** The size at which it happened. */
  n?: number;
  /** From 1. */
  line?: number;
} & (
  | { code: "syntax"; message: string }
  | { code: "thrown"; message: string }
  | { code: "bracket"; bracket: string }
  | { code: "unknownName"; name: string }
  | { code: "ownChance"; name: string }
  | { code: "unavailable"; name: string }
  | { code: "badCall"; call: string }
  | { code: "endlessLoop" }
  | { code: "endlessRecursion" }
  | { code: "timeLimit" }
  | { code: "memory" }
  | { code: "noFence" }
  | Refusal
);

export interface Result {
  /** The sizes 1, 2, …: all n of them, or those before the failure. */
  levels: Level[];
  /** At size n. */
  drawn?: ProgramDraws;
  failure?: Failure;
}

/** What the worker is sent. */
export interface Order extends Omit<Task, "code"> {
  wasm: ArrayBuffer;
  /** The lines of the worker's script before the student's first. */
  linesBefore: number;
}

/** What the worker sends. Without any of these it is a sign of life. */
export interface News {
  level?: Level;
  drawn?: ProgramDraws;
  failure?: Failure;
}
