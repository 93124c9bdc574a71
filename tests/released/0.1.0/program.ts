// A program written against release 0.1.0. It is type-checked, never run, and never changed.
import {
  type Engine,
  load,
  type Partition,
  type Problem,
  type Rules,
  type Run,
  type SamplerId,
  type Spec,
} from "partition-explorer";

const engine: Engine = await load();

const parts: Partition = engine.parse("5+3+3+1");
const rules: Required<Rules> = {
  length: 3,
  minLength: 1,
  maxLength: 5,
  minPart: 1,
  maxPart: 6,
  largestPart: 5,
  maxCopies: 2,
  minGap: 1,
  partsIn: [1, 2, 5],
  residues: { modulus: 4, allowed: [1, 2] },
  stock: [{ value: 5, copies: 2 }],
};
const samplers: SamplerId[] = [
  "slice",
  "corner-walk",
  "largest-first",
  "nijenhuis-wilf",
  "coin-flip",
  "unrank",
  "reject",
  "boltzmann",
  "plancherel",
  "composition-exact",
  "composition-bars",
  "composition-marginal",
];
const spec: Spec = { sampler: String(samplers[0]), n: 8, rules };
const run: Run = { draws: 10, seed: 1 };

// Programs read these types as well as write them, so they may not grow wider.
export const read = (given: Rules, range: Parameters<Engine["list"]>[2]): number[] => [
  ...parts,
  ...(given.partsIn ?? []),
  given.maxPart ?? given.residues?.modulus ?? given.stock?.[0]?.copies ?? 0,
  range?.limit ?? 0,
  spec.n,
  run.seed ?? run.draws,
];

export const numbers: number[] = [engine.parseNumber("1e6"), engine.chiSquareTail(18.3, 10)];
export const counts: bigint[] = [
  engine.count(100),
  engine.count(8, rules),
  engine.rank(parts),
  engine.rank(parts, rules),
  engine.countCompositions(6, { length: 3 }),
];
export const partitions: number[][] = [
  engine.conjugate(parts),
  ...[parts].map(engine.conjugate),
  engine.unrank(8, 2n),
  engine.unrank(8, 2n, rules),
  ...engine.list(8),
  ...engine.list(8, rules, { start: 1n, limit: 2 }),
  ...engine.list(8, {}, { start: 1 }),
  ...engine.sample(spec, run),
  ...engine.sample({ sampler: "slice", n: 6 }, { draws: 1, seed: null }),
];

type Steps = {
  cells: { id: number; row: number; column: number; mark: string }[];
  caption: { step: string };
}[];
export const franklin: {
  image: number[] | null;
  smallest: number;
  diagonal: number;
  outcome: "rowMoves" | "diagonalMoves" | "rowStuck" | "diagonalStuck" | "empty";
  steps: Steps | null;
} = engine.franklin(parts);
export const movement: {
  image: number[];
  undo: { inverse?: boolean; d?: number; k?: number; cell?: number };
  steps: Steps | null;
} = engine.bijection("n-fold", parts, { inverse: true, d: 2, k: 1, cell: 1 });
engine.bijection("glaisher", movement.image, engine.bijection("glaisher", parts).undo);

export const tally: { rows: { outcome: number[]; count: number }[]; attempts: number } =
  engine.tally(spec, { draws: 10 });
export const law: { outcome: number[]; numerator: bigint; denominator: bigint }[] =
  engine.law(spec);
export const statistics: { evenness: number; skewness: number | null; median: number } =
  engine.statistics(parts);
export const files: { counts: number[]; labels: string[]; notes: { kind: string }[] }[] = [
  engine.readCounts(new Uint8Array()),
  engine.readCounts(new Uint8Array(), { column: "B" }),
];

export function explain(problem: Problem): number | bigint | string {
  if (problem.code === "wrongSum") return problem.sum - problem.claimed;
  if (problem.code === "pastLimit") return `${problem.limit.id} ${problem.limit.max}`;
  if (problem.code === "indexOutOfRange") return problem.last;
  if (problem.code === "severalColumns") return problem.columns.join();
  return problem.code;
}

type Words<Text> = Text extends `${infer Word} ${infer Rest}` ? Word | Words<Rest> : Text;
type ReleasedCode = Words<
  | "ambiguousCount ambiguousProduct ambiguousThousands badArgument breaksRule chiSquareDomain"
  | "divisiblePart empty emptyFactor emptyFamily evenPart fractionalCount hasAOne hasNoOne"
  | "hopeless hugeCount indexOutOfRange largestNotNearK lengthNotNearK mapOptionMissing"
  | "mapOptionUnused misplaced missedByInjection needsAPart negative negativeCount noCounts"
  | "noFreshSeed noLetters noSuchCell noTuples notANumber notASign notOnesAndSigns"
  | "notSelfConjugate notText notWhole otherOutcomes pastLimit placeOutOfRange raggedRow"
  | "repeatedExponent repeatedPart residueTooLarge severalColumns takesNoRules takesOnlyLength"
  | "tooManyCopies tooSmall tupleRules unclosedBracket unclosedQuote unknownBijection"
  | "unknownColumn unreadableCount workbook worthlessFactor wrongSum zeroInComposition"
  | "zeroModulus zeroPart"
>;
export const stillKnown = (code: ReleasedCode): Problem["code"] => code;
