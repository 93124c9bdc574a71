// Wordings that are false or misleading. The other claims-*.test.js check what stands instead.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";

const www = new URL("../../www/", import.meta.url);
const sources = readdirSync(www, { recursive: true })
  .filter((name) => /\.tsx?$/.test(name) && !name.startsWith("generated"))
  .map((name) => [name, readFileSync(new URL(name, www), "utf8")]);

const WRONG = {
  "Sylvester's hooks need not share an arm's length": /shares the length|Arm so lang wie/,
  "Algorithm 4's fairness takes an induction": /why Algorithm 4 is fair|Darum ist Algorithmus 4/,
  "the walk's histogram is not symmetric for every n": /histogram its own|Histogramm sein eigenes/,
  "0.313 is no table's slip": /table that circulates|table lost|verbreitete Tabelle|Tabelle fehlt/,
  "two orders alone do not make 5+1 win": /because it can be cut in two|weil sie sich in zwei/,
  "skewness keeps the sign": /cubed distances/,
  "limit shapes are theorems": /accidents cancel|Zufälle ausgleichen/,
  "the coin table uses no earlier p(n)": /Three of the methods work|Drei der Verfahren arbeiten/,
  "the remainder bound is Rademacher's": /bound by Lehmer|Schranke von Lehmer/,
  "the constant term does not cancel": /every power of \$q\$ must|jede Potenz von \$q\$ (weg|auf)/,
  "an exponent counts, not a power": /power of \$z\$ counts|Potenz von \$z\$ zählt/,
  "German uses the terms of the trade":
    /neben der Diagonale|einander eindeutig|Totalvariation\b|gleichverteilten? Kurve|\b(ge)?paart\b/,
};

for (const [truth, wording] of Object.entries(WRONG)) {
  test(truth, () => {
    assert.ok(sources.length > 0);
    assert.deepEqual(
      sources.filter(([, text]) => wording.test(text)).map(([name]) => name),
      [],
    );
  });
}
