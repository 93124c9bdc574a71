import type en from "../../en/samplers/watch";
import { counted, whole } from "../../format";

export default {
  sampler: "Verfahren",
  next: "Nächste Ziehung",
  attempts: "Versuch",
  options: "Die Möglichkeiten und ihre Chancen",
  chosen: "gewählt",
  path: "Chance dieses Wegs",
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
} satisfies typeof en;
