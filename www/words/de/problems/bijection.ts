import type { BijectionError } from "../../../engine/types";
import { whole } from "../../format";
import type { Wording } from "../../wording";

export const problems: Wording<BijectionError> = {
  unknownBijection: ({ id, known }) =>
    `Eine Bijektion „${id}“ gibt es nicht. Zur Wahl stehen: ${known.join(", ")}.`,
  mapOptionMissing: ({ name }) => `Diese Abbildung braucht die Angabe ${name}.`,
  mapOptionUnused: ({ name }) => `Diese Abbildung verwendet die Angabe ${name} nicht.`,
  evenPart: ({ part }) =>
    `${whole(part)} ist gerade, und diese Abbildung nimmt nur ungerade Teile.`,
  divisiblePart: ({ part, d }) =>
    `${whole(part)} ist durch ${whole(d)} teilbar, und solche Teile nimmt diese Abbildung nicht.`,
  repeatedPart: ({ part, copies }) =>
    `${whole(part)} kommt ${whole(copies)}-mal vor, und diese Abbildung nimmt nur verschiedene Teile.`,
  tooManyCopies: ({ part, copies, d }) =>
    `${whole(part)} kommt ${whole(copies)}-mal vor, und diese Abbildung erlaubt jeden Teil weniger als ${whole(d)}-mal.`,
  notSelfConjugate: ({ line, row, column }) =>
    `Das ist nicht selbstkonjugiert: Zeile ${whole(line)} hat die Länge ${whole(row)}, Spalte ${whole(line)} aber die Länge ${whole(column)}.`,
  needsAPart: () => "Diese Abbildung braucht mindestens einen Teil.",
  hasAOne: () => "Hier kommt eine 1 vor, und diese Abbildung nimmt nur Partitionen ohne 1.",
  hasNoOne: () => "Es gibt keine 1, die man wegnehmen könnte.",
  lengthNotNearK: ({ length, k }) =>
    `Die Anzahl der Teile ist ${whole(length)}; für k = ${whole(k)} muss sie ${whole(k - 1)} oder ${whole(k)} sein.`,
  largestNotNearK: ({ largest, k }) =>
    `Der größte Teil ist ${whole(largest)}; für k = ${whole(k)} muss er ${whole(k - 1)} oder ${whole(k)} sein.`,
  missedByInjection: ({ ones, part }) =>
    `Hierauf wird nichts abgebildet: Die Einsen kämen von einem kleinsten Teil ${whole(ones + 2)}, aber ${whole(part)} ist kleiner.`,
  noSuchCell: ({ cell, cells }) =>
    `Ein Kästchen ${whole(cell)} gibt es nicht: Wähle eines von 1 bis ${whole(cells)}.`,
  zeroInComposition: () => "Die Teile einer Komposition sind mindestens 1, hier steht aber eine 0.",
  notASign: ({ sign }) =>
    `${whole(sign)} ist kein Zeichen: Schreibe 0 für ein Plus und 1 für ein Komma.`,
  notOnesAndSigns: () => "Schreibe Einsen mit Plus oder Komma dazwischen, etwa 1+1,1.",
};
