import type en from "../../en/bijections/names";

export default {
  names: {
    conjugate: "Konjugation",
    glaisher: "Euler–Glaisher",
    sylvester: "Sylvester",
    "unfold-hooks": "Haken aufklappen",
    "triangle-length": "Das Dreieck, nach Teileanzahl",
    "triangle-largest": "Das Dreieck, nach größtem Teil",
    "add-one": "Eine 1 anhängen",
    fibonacci: "Die Fibonacci-Schranke",
    "plus-or-comma": "Plus oder Komma",
    "n-fold": "Jede Partition n-mal",
  },
  backwards: (name) => `${name}, rückwärts`,
} satisfies typeof en;
