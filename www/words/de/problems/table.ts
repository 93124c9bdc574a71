import type { TableError } from "../../../engine/types";
import type { Wording } from "../../wording";

const ADVICE = "Füge die Spalte ein oder speichere sie als CSV.";

export const problems: Wording<TableError> = {
  workbook: () => `Das ist eine Arbeitsmappe, die sich hier nicht lesen lässt. ${ADVICE}`,
  notText: () => `Das ist keine reine Textdatei, oder sie enthält Steuerzeichen. ${ADVICE}`,
  noCounts: () => "Hier stehen keine Anzahlen. Gib ganze Zahlen in einer Zeile oder Spalte an.",
  noLetters: () => "Dieser Text enthält keine Buchstaben.",
  severalColumns: ({ columns }) =>
    `Mehrere Spalten könnten die Anzahlen enthalten. Wähle eine: ${columns.join(", ")}.`,
  unknownColumn: ({ name, columns }) =>
    `Es gibt keine Zahlenspalte „${name}“. Zur Wahl stehen: ${columns.join(", ")}.`,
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
};
