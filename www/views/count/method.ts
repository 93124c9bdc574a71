import type { ComponentChildren } from "preact";
import type { CsvValue } from "../../export/download";

/** A method of counting, worked out for one n. */
export interface Working {
  last: number;
  /** The time for one step. */
  seconds: number;
  csv: () => CsvValue[][];
  /** What is shown when the move onto `step` has come a `share` of its way. */
  at: (step: number, share: number) => Scene;
}

export interface Scene {
  picture: ComponentChildren;
  title?: ComponentChildren;
  summary: string;
  /** Shown under the picture in place of `summary`, which is then only spoken. */
  caption?: ComponentChildren;
  side?: ComponentChildren;
}
