import type { ChoicePath, DieFault, ProgramError } from "../../../engine/types";
import { whole } from "../../format";
import type { Wording } from "../../wording";

const FAULTS: Record<DieFault, string> = {
  sides: "roll braucht genau eine ganze Zahl von Seiten, mindestens 1",
  odds: "coin(a, b) braucht ganze Zahlen mit 0 ≤ a ≤ b und 1 ≤ b",
  options: "pick braucht eine Liste, die nicht leer ist",
  weights: "Die Gewichte müssen eine Liste ganzer Zahlen sein, keine davon negativ",
  lengths: "Es muss genauso viele Gewichte wie Möglichkeiten geben",
  allZero: "Alle Gewichte sind 0",
  inexact: "Eine Zahl ab 2^53 ist nicht exakt. Schreib sie als BigInt, etwa 5n ** 30n",
};

function when({ choices, omitted }: ChoicePath): string {
  if (choices.length === 0) return "ohne einen einzigen Wurf";
  const made = choices.map((each) => `${each.die}(${each.arguments.join(", ")}) → ${each.answer}`);
  return `nach ${made.join(", ")}${omitted > 0 ? ` und ${whole(omitted)} weiteren` : ""}`;
}

export const problems: Wording<ProgramError> = {
  badDie: ({ call, fault }) => `${call} geht nicht: ${FAULTS[fault]}.`,
  noPartition: ({ returned, path }) =>
    `Das Programm liefert ${returned} ${when(path)}. ` +
    "Eine Partition ist eine Liste ganzer Zahlen ab 1.",
  otherSum: ({ n, parts, sum, path }) =>
    `Das Programm liefert [${parts.join(", ")}] ${when(path)}. ` +
    `Die Summe ist ${whole(sum)} statt ${whole(n)}.`,
  notRepeatable: () =>
    "Das Programm ist nicht wiederholbar: Auf dieselben Würfe hat es verschieden " +
    "geantwortet. Aller Zufall muss aus roll, coin und pick kommen, nicht aus Math.random, " +
    "einer Uhr oder gemerkten Werten.",
  endlessChoices: () => "Ein Versuch würfelt immer weiter und endet nicht.",
  alwaysRestarts: () =>
    "Das Programm startet immer neu: Keine Folge von Würfen führt zu einer Partition.",
  endlessRestarts: () => "Das Programm startet wieder und wieder neu, ohne etwas zu liefern.",
};
