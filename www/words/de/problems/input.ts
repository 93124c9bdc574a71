import type { InputError } from "../../../engine/types";
import { whole } from "../../format";
import type { Wording } from "../../wording";

export const problems: Wording<InputError> = {
  empty: () => "Hier fehlt etwas: Gib eine ganze Zahl ein.",
  notANumber: ({ text }) => `„${text}“ ist keine Zahl.`,
  notWhole: ({ text }) => `${text} ist keine ganze Zahl.`,
  negative: ({ text }) => `${text} ist negativ; möglich sind nur 0, 1, 2, …`,
  tooSmall: ({ name, least }) => `${name} muss mindestens ${whole(least)} sein.`,
  wrongSum: ({ sum, claimed }) => `Die Teile ergeben ${whole(sum)}, nicht ${whole(claimed)}.`,
  ambiguousProduct: ({ left, right }) =>
    `„${left}×${right}“ ist zweideutig. Schreib ${right}^${left} für ${left}-mal die ${right} ` +
    `oder ${left}^${right} für ${right}-mal die ${left}.`,
  ambiguousThousands: ({ text }) =>
    `Ist „${text}“ ein Teil oder sind es mehrere? Schreib große Teile ohne Trennzeichen und ` +
    "setze + zwischen die Teile.",
  unclosedBracket: ({ text }) => `Die Klammer „${text}“ wird nicht geschlossen.`,
  misplaced: ({ text }) =>
    `„${text}“ passt hier nicht. Schreib eine Partition etwa so: 5+3+3+1 oder 5 3^2 1.`,
  tupleRules: () =>
    "Geordnete Tupel brauchen eine feste Länge; sonst sind nur Schranken für die Einträge möglich. Sind alle Einträge mindestens 1, geht es auch ohne feste Länge.",
  badArgument: ({ name }) => `Der Wert für ${name} hat nicht die erwartete Form.`,
  severalPartitions: () =>
    "Das sieht nach mehr als einer Partition aus. Gib nur eine an, mit demselben Zeichen zwischen " +
    "allen Teilen.",
  skewShape: () =>
    "Das ist ein schiefes Diagramm: Nicht alle Zeilen beginnen in der ersten Spalte.",
  unknownFunction: ({ name }) =>
    `„${name}“ wird hier nicht ausgerechnet. Gib die Teile selbst an, etwa 5+3+3+1.`,
  ambiguousColon: ({ left, right }) =>
    `„${left}:${right}“ ist zweideutig. Schreib ${left}^${right} für ${right}-mal die ${left} ` +
    `oder c(${left}:${right}) für die Zahlen von ${left} bis ${right}.`,
  badFrobenius: () =>
    "Frobenius-Koordinaten brauchen vor und nach dem | gleich viele Zahlen, jeweils streng " +
    "fallend, etwa (2,0 | 3,1).",
  wrongLength: ({ length, claimed }) =>
    `Die Kopfzeile nennt die Länge ${whole(claimed)}, aber die Liste hat die Länge ${whole(length)}.`,
};
