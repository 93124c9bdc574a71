// Checked by the compiler, and never run.
import { type Dice, load, type ProgramLaw } from "partition-explorer";

const engine = await load();

function halves({ roll, coin, pick, restart }: Dice): number[] {
  const part: number = pick([1, 2], [engine.count(3), 1]);
  return coin(1, 3) && roll(6) > 2 ? [part, 3 - part] : restart();
}

const law: ProgramLaw = engine.lawOf(3, halves, { paths: 10 });
export const verdict: "fair" | "biased" | "undecided" = law.verdict;
export const chance: bigint | undefined = engine.lawOf(3n, (dice) => [dice.roll(3)]).rows[0]
  ?.numerator;
// @ts-expect-error: a program returns parts.
engine.lawOf(3, (dice) => dice.coin());
