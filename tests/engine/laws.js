// The samplers' laws, by following every choice of their recipes.
import { neighbours, p, partitions, range, sorted, sum } from "./brute.js";

/** For each sampler, every [chance, parts] that one step can lead to. */
export const RECIPES = {
  slice: (parts, rest) => range(1, rest).map((part) => [1 / rest, [...parts, part]]),
  "corner-walk": (parts) => neighbours(parts).map((next, _, all) => [1 / all.length, next]),
  "largest-first": (parts, rest) => {
    const cap = Math.min(rest, ...parts);
    const chance = (part) => partitions(rest - part, part).length / partitions(rest, cap).length;
    return range(1, cap).map((part) => [chance(part), [...parts, part]]);
  },
};

/** The corner walk with weights, which go from a diagram's top corner down and are 1 unless given. */
export const weighted = (weights) => (parts) => {
  const own = weights[parts.join("+")] ?? neighbours(parts).map(() => 1);
  return neighbours(parts).map((next, exit) => [own[exit] / sum(own), next]);
};

/** A function from a partition of n to its chance. */
export function lawOf(n, recipe) {
  const law = new Map();
  function follow(parts, chance) {
    const rest = n - sum(parts);
    if (rest > 0) for (const [step, next] of recipe(parts, rest)) follow(next, chance * step);
    else law.set(`${sorted(parts)}`, (law.get(`${sorted(parts)}`) ?? 0) + chance);
  }
  follow([], 1);
  return (parts) => law.get(`${parts}`);
}

export const isFair = (n, law) =>
  partitions(n).every((parts) => Math.abs(law(parts) * p(n) - 1) < 1e-9);

/** All that tie for the highest chance. */
export function likeliest(n, law) {
  const highest = Math.max(...partitions(n).map(law));
  return partitions(n).filter((parts) => law(parts) > highest - 1e-12);
}

export const rarest = (n, law) => likeliest(n, (parts) => -law(parts));
