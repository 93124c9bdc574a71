// A program written against what release 0.2.0 added. It is type-checked, never run, and never
// changed.
import {
  type Dice,
  type Engine,
  load,
  type Problem,
  type Program,
  type ProgramLaw,
  type Rules,
  type Spec,
  type WithBigints,
} from "partition-explorer";

const engine: Engine = await load();

const rules: Rules = { minPart: 1, maxPart: 5, minLength: 2, maxLength: 16 };
const wide: WithBigints<Rules> = { partsIn: [1n, 2], stock: [{ value: 2n, copies: 3n }] };
const triangle: Spec = { sampler: "composition-triangle", n: 6, rules: { length: 4 } };

export const counts: bigint[] = [
  engine.count(100n),
  engine.count(8n, wide),
  engine.rank([3n, 1], wide),
  engine.countCompositions(7),
  engine.countCompositions(50n, rules),
  engine.rankComposition([2, 1, 3]),
  engine.rankComposition([2n, 1n], rules),
];
export const lists: number[][] = [
  engine.conjugate([3n, 1n]),
  engine.unrank(8n, 2, wide),
  engine.unrankComposition(6, 19n),
  engine.unrankComposition(6n, 2, rules),
  engine.bijection("glaisher", [1n], { d: 3n, inverse: true }).image,
  ...engine.list(8n, wide, { start: 1n, limit: 2n }),
  ...engine.listCompositions(4),
  ...engine.listCompositions(9, rules, { start: 1n, limit: 2 }),
  ...engine.sample(triangle, { draws: 2n, seed: 1n }),
];
engine.franklin([3n]);
engine.statistics([3n]);
engine.tally({ sampler: "slice", n: 6n }, { draws: 2n, seed: null });
engine.law({ sampler: "slice", n: 6n });
engine.chiSquareTail(2.5, 3n);

const program: Program = ({ roll, coin, pick, restart }: Dice) => {
  const part: number = pick([1, 2], [engine.count(3), 1]);
  const name: string = pick(["a", "b"]);
  const sides: number = roll(6n) + roll(name.length);
  return coin() && coin(1, sides) && coin(1n, 3n) ? [part, 3 - part] : restart();
};
type Fraction = { numerator: bigint; denominator: bigint };
const laws: ProgramLaw[] = [engine.lawOf(3, program), engine.lawOf(3n, program, { paths: 10 })];
export const read: {
  rows: ({ outcome: number[] } & Fraction)[];
  complete: boolean;
  verdict: "fair" | "biased" | "undecided";
  unexplored: Fraction;
  restartChance: Fraction;
  choicesPerDraw: Fraction;
  paths: number;
}[] = laws;

export const file: { counts: number[] } = engine.readCounts(new Uint8Array(), {
  sheet: "Spring",
  column: "B",
  row: 2,
  tally: "species",
  leaveOut: [3],
  putBack: [4],
  only: [["site", "A"]],
  sumBy: "species",
  eachRow: true,
});

export function explain(problem: Problem): number | string {
  if (problem.code === "otherSum") return problem.path.choices.length;
  if (problem.code === "badDie") return problem.call;
  if (problem.code === "doubtfulCounts") return problem.places.join();
  if (problem.code === "severalSheets") return problem.sheets.join();
  return problem.code;
}

type Words<Text> = Text extends `${infer Word} ${infer Rest}` ? Word | Words<Rest> : Text;
type AddedCode = Words<
  | "alwaysRestarts ambiguousColon badDie badFrobenius damagedWorkbook doubtfulCounts"
  | "endlessChoices endlessRestarts lockedWorkbook noPartition notRepeatable numberingColumn"
  | "otherSum repeatedLabels severalPartitions severalSheets skewShape uncomputedFormula"
  | "unfitGroupings unknownFunction unknownLabels unknownSheet wrongLength"
>;
export const stillKnown = (code: AddedCode): Problem["code"] => code;
