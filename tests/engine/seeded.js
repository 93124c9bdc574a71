/** Returns a function that gives whole numbers below a bound, the same ones for the same seed. */
export function seededBelow(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}
