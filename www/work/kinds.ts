// Which keys of a view's link are work. All its other keys are place.

export type Query = Readonly<Record<string, string | undefined>>;

export interface Kind {
  /** Also the key by which the address names the reader's own item. */
  name: "program" | "tally" | "weights";
  route: string;
  /** The key that holds the work. */
  key: string;
  /** Keys that are kept with the work, and come back when it is opened. */
  companions: string[];
  /** What else a link needs to show it. */
  opening: Query;
  isShown: (query: Query) => boolean;
  /** Work that only makes sense for one subject is put away when the subject changes… */
  subject?: (query: Query) => string;
  /** …and this takes its place. */
  blank?: string;
  /** Whether a link asks for the item that was changed last. */
  wantsLatest?: (query: Query) => boolean;
  /** Whether a change is a step for Undo. Without this, each one is. */
  isUndoStep?: (before: string, after: string) => boolean;
}

const MOST_SMALL_REMOVAL = 20;

/** The stretch of `before` that `after` lacks, between their common beginning and end. */
export function removed(before: string, after: string): string {
  const shorter = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < shorter && before[start] === after[start]) start++;
  while (start + end < shorter && before.at(-1 - end) === after.at(-1 - end)) end++;
  return before.slice(start, before.length - end);
}

const partOf = ({ part = "compare" }: Query): string => part.trim().toLowerCase();

export const PROGRAM: Kind = {
  name: "program",
  route: "samplers",
  key: "code",
  companions: ["starter"],
  opening: { part: "invent" },
  isShown: (query) => partOf(query) === "invent",
  wantsLatest: ({ code, starter }) => code === undefined && starter === undefined,
  // The editor's own undo serves for small changes, but ends when it is left.
  isUndoStep: (before, after) => removed(before, after).length > MOST_SMALL_REMOVAL,
};

export const TALLY: Kind = {
  name: "tally",
  route: "samplers",
  key: "hand",
  companions: ["n", "rules", "k", "r", "use", "sampler"],
  opening: {},
  isShown: (query) => partOf(query) === "compare",
  subject: ({ n = "6", rules = "", k = "3", r = "4", use = "", sampler = "" }) => {
    const first = use.split(",").find((each) => each && each !== "none") ?? sampler;
    return first.startsWith("composition-") ? `tuples ${n} ${k} ${r}` : `partitions ${n} ${rules}`;
  },
  blank: "0",
};

export const WEIGHTS: Kind = {
  name: "weights",
  route: "walk",
  key: "odds",
  companions: ["n"],
  opening: { draws: "0" },
  isShown: () => true,
};

export const KINDS: Kind[] = [PROGRAM, TALLY, WEIGHTS];
