import type { Doubt, TableError } from "../../../engine/types";
import type { Wording } from "../../wording";

const ADVICE = "Füge die Spalte ein oder speichere sie als CSV.";

const DOUBTS: Record<Doubt, string> = {
  summary: "Das kann eine Summe oder Zusammenfassung sein.",
  heading: "Das kann eine Überschrift sein.",
  annotated: "Hier steht mehr als eine Zahl, und nur die erste würde zählen.",
  numbering: "Das kann ein Name sein, etwa die Nummer einer Fläche.",
};

const some = (names: unknown[]): string =>
  [...names.slice(0, 12), ...(names.length > 12 ? ["…"] : [])].join(", ");

export const problems: Wording<TableError> = {
  workbook: () => `Diese Art von Arbeitsmappe oder Archiv lässt sich hier nicht lesen. ${ADVICE}`,
  notText: () => `Das ist keine reine Textdatei, oder sie enthält Steuerzeichen. ${ADVICE}`,
  noCounts: () => "Hier stehen keine Anzahlen. Gib ganze Zahlen in einer Zeile oder Spalte an.",
  noLetters: () => "Dieser Text enthält keine Buchstaben.",
  severalColumns: ({ columns }) =>
    `Mehrere Spalten könnten die Anzahlen enthalten. Wähle eine: ${some(columns)}.`,
  unknownColumn: ({ name, columns }) =>
    `Es gibt keine Zahlenspalte „${name}“. Zur Wahl stehen: ${some(columns)}.`,
  fractionalCount: ({ row, text }) =>
    `Zeile ${row}: ${text} ist keine ganze Zahl. Anzahlen haben keine Nachkommastellen.`,
  negativeCount: ({ row, text }) => `Zeile ${row}: ${text} ist negativ. Anzahlen sind 0, 1, 2, …`,
  hugeCount: ({ row, text }) => `Zeile ${row}: ${text} ist zu groß für eine Anzahl.`,
  unreadableCount: ({ row, text }) => `Zeile ${row}: „${text}“ ist keine Zahl.`,
  ambiguousCount: ({ row, text }) =>
    `Zeile ${row}: ${text} kann eine Kommazahl oder eine Zahl über tausend sein. Schreib die Anzahlen ohne Trennzeichen.`,
  raggedRow: ({ row }) =>
    `Zeile ${row} ist anders aufgeteilt als die übrigen. Prüfe dort die Trennzeichen.`,
  unclosedQuote: ({ row }) => `Zeile ${row}: Ein Anführungszeichen wird nicht geschlossen.`,
  doubtfulCounts: ({ doubt, places, across }) =>
    `${across ? "Spalte" : "Zeile"}${places.length > 1 ? "n" : ""} ${some(places)}: ${DOUBTS[doubt]} Mitzählen oder weglassen?`,
  repeatedLabels: ({ column, label }) =>
    `„${label}“ steht mehrmals unter „${column}“. Behalte eine Gruppe von Zeilen, summiere oder zähle nach Namen, oder zähle jede Zeile einzeln.`,
  numberingColumn: ({ name }) =>
    `„${name}“ scheint die Zeilen zu nummerieren. Zähle die Namen einer Spalte aus oder wähle eine Spalte.`,
  unknownLabels: ({ name, columns }) =>
    `Es gibt keine Spalte „${name}“. Zur Wahl stehen: ${some(columns)}.`,
  severalSheets: ({ sheets }) =>
    `Mehrere Blätter könnten die Anzahlen enthalten. Wähle eines: ${some(sheets)}.`,
  unknownSheet: ({ name, sheets }) =>
    `Es gibt kein gefülltes Blatt „${name}“. Zur Wahl stehen: ${some(sheets)}.`,
  lockedWorkbook: () =>
    "Diese Arbeitsmappe hat ein Passwort. Speichere sie ohne Passwort oder füge die Spalte ein.",
  damagedWorkbook: () => `Diese Arbeitsmappe ist beschädigt oder unvollständig. ${ADVICE}`,
  uncomputedFormula: ({ row }) =>
    `In Zeile ${row} steht eine Formel ohne ihren Wert. Öffne die Arbeitsmappe und speichere sie neu.`,
};
