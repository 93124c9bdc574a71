import { catalogue } from "../../../words/catalogue";
import { counted, whole } from "../../../words/format";

export const words = catalogue(
  {
    sampler: "Sampler",
    next: "Next draw",
    attempts: "Attempt",
    options: "Options",
    probability: "Probability",
    chosen: "chosen",
    path: "Chance of these choices",
    result: "Result",
    start: (n: number) => `${counted(n, "cell waits", "cells wait")} to be placed.`,
    again: (attempt: number, untold: number) =>
      `${untold > 0 ? `${counted(untold, "more attempt fails", "more attempts fail")}. ` : ""}All cells go back. Attempt ${whole(attempt)} begins.`,
    done: (number: number, outcome: string, attempts: number) =>
      `Draw ${whole(number)} of this seed is ${outcome}${attempts > 1 ? `, after ${whole(attempts)} attempts` : ""}.`,
    option: {
      row: (row: number) => `row ${row}`,
      place: (place: number) => `place ${place}`,
      copies: (copies: number, part: number) => `${copies} × part ${part}`,
      otherCopies: "another number",
      extend: "extend",
      newRow: "new row",
      accept: "accept",
      restart: "start over",
      others: (count: number) => counted(count, "other", "others"),
    },
  },
  {
    sampler: "Verfahren",
    next: "Nächste Ziehung",
    attempts: "Versuch",
    options: "Zur Wahl",
    probability: "Wahrscheinlichkeit",
    chosen: "gewählt",
    path: "Wahrscheinlichkeit des Wegs",
    result: "Ergebnis",
    start: (n) => `${counted(n, "Kästchen wartet auf seinen", "Kästchen warten auf ihren")} Platz.`,
    again: (attempt, untold) =>
      `${untold > 0 ? `${counted(untold, "weiterer Versuch scheitert", "weitere Versuche scheitern")}. ` : ""}Alle Kästchen gehen zurück. Versuch ${whole(attempt)} beginnt.`,
    done: (number, outcome, attempts) =>
      `Ziehung ${whole(number)} zu diesem Startwert ergibt ${outcome}${attempts > 1 ? `, nach ${whole(attempts)} Versuchen` : ""}.`,
    option: {
      row: (row) => `Zeile ${row}`,
      place: (place) => `Platz ${place}`,
      copies: (copies, part) => `${copies}-mal die ${part}`,
      otherCopies: "andere Anzahl",
      extend: "verlängern",
      newRow: "neue Zeile",
      accept: "annehmen",
      restart: "von vorn",
      others: (count) => `${whole(count)} weitere`,
    },
  },
);
