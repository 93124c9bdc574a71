import type en from "../../en/samplers/starters";

const heads = "Kopf: Zeile wächst. Zahl: neue Zeile.";
const coins = [heads, "Länger als die Zeile darüber? Von vorn."];

export default {
  slice: {
    comments: ["Wirf einen Würfel mit rest Seiten.", "So viele Kästchen werden ein Teil."],
    change: "Nimm den kleineren von zwei Würfen, `Math.min(roll(rest), roll(rest))`.",
  },
  "corner-walk": {
    comments: ["Die Zeilen mit einer freien Ecke.", "Wähle eine, jede mit gleicher Chance."],
    change: "Gib der neuen Zeile die doppelte Chance: `pick([...rows, parts.length])`.",
  },
  "largest-first": {
    comments: ["Gewicht: die möglichen Fortsetzungen."],
    change: "Geht es ohne Zählen? Schreib `1` statt `P(rest, k)`.",
  },
  "nijenhuis-wilf": {
    comments: ["Wähle j Kopien des Teils d."],
    change: "Ist der Faktor nötig? Lösche `d *`.",
  },
  "coin-flip": {
    comments: coins,
    change: "Schreib `>=` statt `>`. Welche Partitionen bleiben übrig?",
  },
  "bent-coin": {
    comments: coins,
    change: "Kopf fällt in 1 von 3 Würfen. Ersetze die `3` durch eine andere Zahl.",
  },
  sorted: {
    comments: [heads, "Kein Neustart: Sortiere die Zeilen."],
    change: "Hilft eine schiefe Münze? Ersetze die `2` durch eine andere Zahl.",
  },
  fristedt: {
    comments: ["Die Gewinnchance eines Kästchens.", "Noch ein Teil, solange alle gewinnen."],
    change: "Probiere 2 von 3. Bleibt es fair? Gibt es weniger Neustarts?",
  },
} satisfies typeof en;
