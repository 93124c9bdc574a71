// Each algorithm in a few sentences.
import type { SamplerId } from "../../../engine/types";
import { catalogue } from "../../../words/catalogue";

interface Recipe {
  how: string;
  misprint?: string;
}

const LOST_ONE =
  "Some handouts go on only while the rest is above 1. It must be “above 0”, or a last 1 is lost.";
const VERLORENE_EINS =
  "Manche Arbeitsblätter machen nur weiter, solange der Rest größer als 1 ist. Richtig ist „größer als 0“, sonst geht eine letzte 1 verloren.";

export const recipes = catalogue<Record<SamplerId, Recipe>>(
  {
    slice: {
      how: "Cut off a part, any size from 1 to all that is left, each equally likely. Repeat until nothing is left.",
      misprint: LOST_ONE,
    },
    "corner-walk": {
      how: "Start with nothing. Add one cell at a time, at a free corner; all free corners are equally likely.",
      misprint: "One row of 6 has the chance $1/32 = 0.03125$, not 0.313 as some handouts say.",
    },
    "largest-first": {
      how: "Choose the parts from the largest down. Weigh each option by the number of ways to finish from there.",
      misprint: LOST_ONE,
    },
    "nijenhuis-wilf": {
      how: "With $m$ cells left, append $j$ copies of a part $d$, chosen with the weight $d\\cdot p(m-jd)$. Sort at the end.",
    },
    "coin-flip": {
      how: "Toss a coin for each cell after the first: heads extends the row, tails begins a new one. Start over if a row outgrows the one above.",
    },
    unrank: {
      how: "Count the partitions, pick an index fairly, and work out part by part which partition has it.",
    },
    reject: {
      how: "Draw with Algorithm 4, ignoring the rules. Discard the result if it breaks one.",
    },
    boltzmann: {
      how: "Fix an $x$ between 0 and 1. Each part $i \\ge 2$ gets $j$ or more copies with the chance $x^{ij}$. If $k$ cells are missing, fill up with 1s with the chance $x^k$; otherwise start over.",
    },
    plancherel: {
      how: "Shuffle the numbers 1 to $n$. Each enters the top row, and bumps the next larger number into the row below. The shape is the result.",
    },
    "composition-exact": {
      how: "Choose the entries in order. Weigh each option by the number of ways to finish from there.",
    },
    "composition-bars": {
      how: "Put $k-1$ bars on $n+k-1$ places. The cells between them are the entries. Start over if one is above $r$.",
    },
    "composition-marginal": {
      how: "Draw every entry but the last from the law of a single entry, as if the others did not matter; redraw one that exceeds the rest. The last takes the rest. Start over if that is above $r$.",
    },
  },
  {
    slice: {
      how: "Schneide einen Teil ab: Jede Größe von 1 bis zum ganzen Rest ist gleich wahrscheinlich. Wiederhole das, bis nichts mehr übrig ist.",
      misprint: VERLORENE_EINS,
    },
    "corner-walk": {
      how: "Beginne mit nichts. Lege ein Kästchen nach dem anderen in eine freie Ecke; alle freien Ecken sind gleich wahrscheinlich.",
      misprint:
        "Eine einzige Zeile der Länge 6 hat die Wahrscheinlichkeit $1/32 = 0{,}03125$, nicht 0,313, wie auf manchen Arbeitsblättern steht.",
    },
    "largest-first": {
      how: "Wähle die Teile vom größten an. Jede Möglichkeit zählt so oft, wie man von dort aus fertig werden kann.",
      misprint: VERLORENE_EINS,
    },
    "nijenhuis-wilf": {
      how: "Sind $m$ Kästchen übrig, hänge $j$-mal den Teil $d$ an, gewählt mit dem Gewicht $d\\cdot p(m-jd)$. Am Ende wird sortiert.",
    },
    "coin-flip": {
      how: "Wirf für jedes Kästchen nach dem ersten eine Münze: Kopf verlängert die Zeile, Zahl beginnt eine neue. Wird eine Zeile länger als die darüber, fang von vorn an.",
    },
    unrank: {
      how: "Zähle die Partitionen, zieh fair einen Index und rechne Teil für Teil aus, zu welcher Partition er gehört.",
    },
    reject: {
      how: "Zieh mit Algorithmus 4, ohne auf die Regeln zu achten. Verwirf das Ergebnis, wenn es eine verletzt.",
    },
    boltzmann: {
      how: "Wähle ein $x$ zwischen 0 und 1. Jeder Teil $i \\ge 2$ kommt mit der Wahrscheinlichkeit $x^{ij}$ mindestens $j$-mal vor. Fehlen $k$ Kästchen, fülle mit der Wahrscheinlichkeit $x^k$ mit Einsen auf; sonst fang von vorn an.",
    },
    plancherel: {
      how: "Mische die Zahlen von 1 bis $n$. Jede kommt in die oberste Zeile und verdrängt die nächstgrößere in die Zeile darunter. Die Form ist das Ergebnis.",
    },
    "composition-exact": {
      how: "Wähle die Einträge der Reihe nach. Jede Möglichkeit zählt so oft, wie man von dort aus fertig werden kann.",
    },
    "composition-bars": {
      how: "Setze $k-1$ Striche auf $n+k-1$ Plätze. Die Kästchen dazwischen sind die Einträge. Ist einer größer als $r$, fang von vorn an.",
    },
    "composition-marginal": {
      how: "Zieh jeden Eintrag außer dem letzten nach der Verteilung eines einzelnen Eintrags, als wären die anderen egal; übersteigt er den Rest, zieh ihn neu. Der letzte bekommt den Rest. Ist der größer als $r$, fang von vorn an.",
    },
  },
);
