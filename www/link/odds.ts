// The odds of a walk in a link: `even`, `fair`, or diagrams with their weights, `2:2,1;2,1:1,3,1`.
import { engine, limit } from "../engine/local";
import type { Lattice, Partition } from "../engine/types";
import { partitionText, shortened } from "../words/format";
import { oddsWords as t } from "../words/odds";
import { numberParam, type Param, partitionInLink } from "./params";

export interface Odds {
  /** What holds wherever no weights are given. */
  base: "even" | "fair";
  /** A diagram as a link writes it, and a weight for each free corner from the top row down. */
  given: Map<string, number[]>;
}

const EVEN_ODDS: Odds = { base: "even", given: new Map() };
export const FAIR_ODDS: Odds = { base: "fair", given: new Map() };

export const weightParam = numberParam(1, { max: () => limit("LATTICE_WEIGHT") });

export function checkWeights(parts: Partition, weights: number[]): void {
  const name = shortened(partitionText(parts));
  const top = limit("LATTICE");
  if (parts.reduce((sum, part) => sum + part, 0) >= top) throw new Error(t.tooHigh(name, top));
  const corners = new Set(parts).size + 1;
  if (weights.length !== corners) throw new Error(t.miscounted(name, corners, weights.length));
  if (!weights.some(Boolean)) throw new Error(t.allZero(name));
}

function read(text: string): Odds {
  const entries = text
    .split(";")
    .map((entry) => entry.trim().toLowerCase())
    .filter(Boolean);
  const base = entries[0] === "fair" ? "fair" : "even";
  const given = new Map<string, number[]>();
  for (const entry of entries.slice(Number(entries[0] === base))) {
    const [diagram, list, ...rest] = entry.split(":");
    if (!diagram || !list || rest.length > 0) throw new Error(t.form);
    const [parts, weights] = [engine.parse(diagram), list.split(",").map(weightParam.read)];
    checkWeights(parts, weights);
    if (given.has(partitionInLink(parts))) throw new Error(t.twice(partitionText(parts)));
    given.set(partitionInLink(parts), weights);
  }
  return { base, given };
}

function write({ base, given }: Odds): string {
  const entries = [...given].map(([diagram, weights]) => `${diagram}:${weights}`);
  return (base === "even" && given.size > 0 ? entries : [base, ...entries]).join(";");
}

export const oddsParam: Param<Odds> = { initial: EVEN_ODDS, read, write };

/** The engine's fair odds for each height of the lattice, cached because every edit needs them. */
const fairWeights: number[][][] = [];

/** For each node of the lattice, the weights of its exits. */
export function weightsOf({ base, given }: Odds, { nodes, levels }: Lattice): number[][] {
  const height = levels.length - 1;
  if (base === "fair") fairWeights[height] ??= engine.fairOdds(height);
  const fair = base === "fair" ? fairWeights[height] : undefined;
  return nodes.map(({ parts, exits }, place) => {
    const weights = given.get(partitionInLink(parts)) ?? fair?.[place];
    return exits.map((_, exit) => weights?.[exit] ?? 1);
  });
}

/** Weights that only repeat the base are left out, which keeps the link short. */
export function withWeights(odds: Odds, lattice: Lattice, node: number, weights: number[]): Odds {
  const diagram = partitionInLink(lattice.nodes[node]?.parts ?? []);
  const given = new Map(odds.given).set(diagram, weights);
  const plain = weightsOf({ ...odds, given: new Map() }, lattice)[node];
  if (String(plain) === String(weights)) given.delete(diagram);
  return { ...odds, given };
}
