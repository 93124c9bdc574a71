import type en from "../../en/feasible/table";
import { someOf } from "../../en/feasible/table";
import { counted, whole } from "../../format";

export default {
  table: "Tabelle",
  sheet: "Blatt",
  choose: "Bitte wählen …",
  hint: "Tippe auf Überschrift, Zeilennummer oder Zelle, um anders zu lesen.",
  actions: "So wird die Tabelle gelesen",
  reset: "Meine Auswahl zurücknehmen",
  summary: ({ parts, total, source, only, sumBy, leftOut }) =>
    `${counted(parts, "Anzahl", "Anzahlen")} mit der Summe ${whole(total)}, ${source}${only.map((label) => `, nur „${label}“`).join("")}${sumBy ? `, summiert nach „${sumBy}“` : ""}${leftOut[0] ? `; weggelassen: ${leftOut.join(", ")}` : ""}.`,
  fromColumn: (name) => `aus Spalte „${name}“`,
  fromRow: (row) => `aus Zeile ${row}`,
  tallied: (name) => `ausgezählt aus Spalte „${name}“`,
  place: (across, places) =>
    `${across ? "Spalte" : "Zeile"}${places[1] ? "n" : ""} ${someOf(places, "weitere")}`,
  fates: {
    counted: "gezählt",
    heading: "Überschrift",
    noCount: "keine Anzahl",
    total: "Summe anderer",
    calledTotal: "heißt Summe, geht aber nicht auf",
    elsewhere: "anderer Name",
    leftOut: "deine Wahl",
    doubtful: "fraglich",
    unreadable: "nicht lesbar",
  },
  notes: {
    legacyEncoding: () => "Die Datei ist kein Unicode und wurde als Windows-1252 gelesen.",
    heading: ({ text }) =>
      /^\d/.test(text) ? `„${text}“ wurde als Überschrift gelesen.` : undefined,
    thousands: ({ text, value }) => `${text} wurde als ${value} gelesen.`,
    possibleTotal: ({ row, value }) =>
      `${whole(value)} in Zeile ${row} zählt mit, ist aber die Summe anderer.`,
    possibleYear: ({ row, value }) =>
      `${value} in Zeile ${row} zählt mit, kann aber eine Jahreszahl sein.`,
    repeatedLabel: ({ label }) => `„${label}“ kommt mehrmals vor; jede Zeile zählt für sich.`,
  },
  questions: {
    severalColumns:
      "Mehrere Spalten könnten die Anzahlen enthalten. Tippe auf eine Überschrift oder Zeilennummer.",
    severalSheets: "Mehrere Blätter könnten die Anzahlen enthalten. Wähle eines.",
  },
  readColumn: (name) => `Spalte „${name}“ lesen`,
  readRow: (row) => `Zeile ${row} lesen`,
  only: (label) => `Nur „${label}“`,
  notOnly: (label) => `Nicht nur „${label}“`,
  sumBy: (name) => `Nach „${name}“ summieren`,
  noSums: "Nicht summieren",
  tally: (name) => `„${name}“ auszählen`,
  eachRow: "Jede Zeile einzeln",
  toggle: (leaves, place) => `${place} ${leaves ? "weglassen" : "mitzählen"}`,
  leaveOut: "Weglassen",
  count: "Mitzählen",
} satisfies typeof en;
