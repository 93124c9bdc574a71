export default {
  names: {
    conjugate: "Conjugation",
    glaisher: "Euler–Glaisher",
    sylvester: "Sylvester",
    "unfold-hooks": "Unfolded hooks",
    "triangle-length": "The triangle, by number of parts",
    "triangle-largest": "The triangle, by largest part",
    "add-one": "Adding a 1",
    fibonacci: "The Fibonacci bound",
    "plus-or-comma": "Plus or comma",
    "n-fold": "Each partition n times",
  } as Record<string, string>,
  backwards: (name: string) => `${name}, backwards`,
};
