// What a lesson is made of. Every answer is worked out by the engine when it is checked.
import type { Partition, Rules } from "../../engine/types";
import type { ViewLink } from "../../link/routes";

/** All of it may hold `$formulas$` and `**emphasis**`. */
export interface StepWords {
  title: string;
  text: string;
  predict: string;
  /** What to do in the view. */
  explore: string;
  task: string;
  hint: string;
  /** Shown once the answer is right, and on the answer sheet. */
  because: string;
  /** Names of the blanks, or the options of a choice. */
  labels?: string[];
}

export type Answer =
  /** One whole number for each blank. */
  | { kind: "numbers"; values: () => (bigint | number)[] }
  /** Any one of these partitions of n. With `showsFlip`, a wrong one is told its conjugate. */
  | { kind: "partition"; n: number; anyOf: () => Partition[]; showsFlip?: boolean }
  /** All the partitions of n under the rules. */
  | { kind: "collection"; n: number; rules: Rules }
  /** For each option, whether it is the one. */
  | { kind: "choice"; correct: () => boolean[] };

export interface Step {
  /** Progress is stored under it, so it never changes. */
  id: string;
  view: ViewLink;
  /** Partitions that the text speaks of, drawn beside it. */
  examples?: Partition[];
  answer: Answer;
  words: () => StepWords;
}

export interface Lesson {
  id: "diagrams" | "stamps" | "franklin" | "growth" | "random";
  emblem: Partition;
  words: () => { title: string; summary: string };
  steps: Step[];
}
