// Type-checked, never run.
import { load, type Rules, type WithBigints } from "partition-explorer";

const engine = await load();
const rules: WithBigints<Rules> = { partsIn: [1n, 2], stock: [{ value: 2n, copies: 3n }] };

export const counts: bigint[] = [
  engine.count(100n),
  engine.count(8, rules),
  engine.rank([3n, 1], { residues: { modulus: 2n, allowed: [1n] } }),
  engine.countCompositions(6n, { length: 3n }),
];
export const partitions: number[][] = [
  engine.conjugate([3n, 1n]),
  engine.unrank(8n, 2),
  engine.bijection("glaisher", [1n], { d: 3n, inverse: true }).image,
  ...engine.list(8n, {}, { start: 1n, limit: 2n }),
  ...engine.sample({ sampler: "unrank", n: 6n, rules }, { draws: 2n, seed: 1n }),
];
engine.franklin([3n]);
engine.statistics([3n]);
engine.tally({ sampler: "slice", n: 6n }, { draws: 2n, seed: null });
engine.law({ sampler: "slice", n: 6n });
engine.chiSquareTail(2.5, 3n);

// @ts-expect-error Text is no number.
engine.count("8");
// @ts-expect-error There is no such rule.
engine.count(8n, { distinct: 1n });
