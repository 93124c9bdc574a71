// What a lesson is made of. Every answer is worked out by the engine when it is checked.
import type { Partition, Rules } from "../../engine/types";
import type { Query } from "../../link/address";
import type { ViewLink } from "../../link/routes";
import type { Piece } from "../../state";

/** All of it is rich text. */
export interface StepWords {
  title: string;
  text: string;
  predict: string;
  /** How the prediction turns out. */
  outcome: string;
  /** What to do in the view. */
  explore: string;
  /** Takes the view's place on a worksheet. */
  paper?: string;
  task: string;
  hint: string;
  /** Shown once the answer is right. */
  because: string;
  /** Names of the blanks, or the options of a choice. */
  labels?: string[];
  /** A reply to each likely wrong number, or to each wrong option by its number from 1. */
  replies?: Record<number, string>;
}

/** Says what is true of a wrong answer. */
type Diagnosis<Given> = (given: Given, blank: number) => string | undefined;

export type Answer =
  /** One whole number for each blank. */
  | { kind: "numbers"; values: () => (bigint | number)[]; diagnose?: Diagnosis<number> }
  /** Any one of these partitions of n. */
  | { kind: "partition"; n: number; anyOf: () => Partition[]; diagnose: Diagnosis<Partition> }
  /** All the partitions of n under the rules. */
  | { kind: "collection"; n: number; rules: Rules }
  /** Odds, set in the walk, under which level n is fair. */
  | { kind: "odds"; n: number }
  /** For each option, whether it is the one. */
  | { kind: "choice"; correct: () => boolean[] };

export type AnswerOf<Kind> = Extract<Answer, { kind: Kind }>;

export interface Step<Id extends string = string> {
  /** Progress is stored under it. A step whose answer changes gets a new one. */
  id: Id;
  /** The id that it had then, which links and stored progress still name. */
  formerly?: string;
  view: ViewLink;
  /** Set where the view's results are the step's material, and do not hold its answer. */
  unhidden?: boolean;
  pieces?: Piece[];
  /** The pieces once the answer is out, if they are others. */
  afterwards?: Piece[];
  /** Reads from the view's link the answer that the picture gives. */
  pick?: (query: Query) => string | undefined;
  /** What the view turns to once the step is solved. */
  reveals?: ViewLink;
  /** Diagrams for the worksheet. With `drawn`, they stand beside the text on the screen too. */
  examples?: Partition[];
  drawn?: boolean;
  answer: Answer;
  /** A mistake for the teacher to expect, as it would be typed. */
  likely: string[];
  minutes: number;
}

export interface Lesson<Id extends string = string> {
  id: "diagrams" | "stamps" | "franklin" | "growth" | "random" | "invent";
  emblem: Partition;
  /** Where the recap's open question leads. */
  door: ViewLink;
  words: {
    title: string;
    summary: string;
    aim: string;
    /** What to ask the room. */
    ask: string;
    door: string;
    steps: Record<Id, StepWords>;
  };
  steps: Step<Id>[];
}

/** A step in its lesson, with its words in the reader's language. */
export interface Place {
  lesson: Lesson;
  step: Step;
  /** Counted from 1. */
  number: number;
  text: StepWords;
}

export function placesOf(lesson: Lesson): Place[] {
  const { steps } = lesson.words;
  return lesson.steps.map((step, index) => ({
    lesson,
    step,
    number: index + 1,
    text: steps[step.id] as StepWords,
  }));
}
