import type { Fate, Problem, TableNote } from "../../../engine/types";
import { counted, listed, whole } from "../../format";

/** Words for the reader's notes. A kind of note that is missing here is told in the summary. */
type Notes = { [Note in TableNote as Note["kind"]]?: (note: Note) => string | undefined };

interface Summary {
  parts: number;
  total: bigint;
  source: string;
  only: string[];
  sumBy?: string;
  leftOut: string[];
}

/** The first few places, and how many more there are. */
export const someOf = (places: number[], more: string): string =>
  listed([
    ...places.slice(0, 4).map(String),
    ...(places[4] ? [`${whole(places.length - 4)} ${more}`] : []),
  ]);

export default {
  table: "Table",
  sheet: "Sheet",
  choose: "Choose…",
  hint: "Tap a heading or a row’s number to read it, a cell for more.",
  actions: "How to read the table",
  reset: "Undo my choices",
  summary: ({ parts, total, source, only, sumBy, leftOut }: Summary) =>
    `${counted(parts, "count", "counts")} with total ${whole(total)}, ${source}${only.map((label) => `, only “${label}”`).join("")}${sumBy ? `, summed by “${sumBy}”` : ""}${leftOut[0] ? `; left out: ${leftOut.join(", ")}` : ""}.`,
  fromColumn: (name: string) => `from column “${name}”`,
  fromRow: (row: number) => `from row ${row}`,
  tallied: (name: string) => `tallied from column “${name}”`,
  place: (across: boolean, places: number[]) =>
    `${across ? "column" : "row"}${places[1] ? "s" : ""} ${someOf(places, "more")}`,
  fates: {
    counted: "counted",
    heading: "heading",
    noCount: "no count",
    total: "sum of others",
    calledTotal: "called a total, but does not add up",
    elsewhere: "another label",
    leftOut: "your choice",
    doubtful: "in doubt",
    unreadable: "unreadable",
  } as Record<Fate, string>,
  notes: {
    legacyEncoding: () => "The file is not Unicode; it was read as Windows-1252.",
    heading: ({ text }) => (/^\d/.test(text) ? `“${text}” was taken as the heading.` : undefined),
    thousands: ({ text, value }) => `${text} was read as ${value}.`,
    possibleTotal: ({ row, value }) =>
      `${whole(value)} in row ${row} was counted, though it is the sum of others.`,
    possibleYear: ({ row, value }) =>
      `${value} in row ${row} was counted, though it may be a year.`,
    repeatedLabel: ({ label }) => `“${label}” stands more than once; each row counts by itself.`,
  } as Notes,
  questions: {
    severalColumns: "Several columns could hold the counts. Tap a heading, or a row’s number.",
    severalSheets: "Several sheets could hold the counts. Choose one.",
  } as Partial<Record<Problem["code"], string>>,
  readColumn: (name: string) => `Read column “${name}”`,
  readRow: (row: number) => `Read row ${row}`,
  only: (label: string) => `Only “${label}”`,
  notOnly: (label: string) => `Not only “${label}”`,
  sumBy: (name: string) => `Sum by “${name}”`,
  noSums: "Do not sum",
  tally: (name: string) => `Tally “${name}”`,
  eachRow: "Count each row",
  toggle: (leaves: boolean, place: string) => `${leaves ? "Leave out" : "Count"} ${place}`,
  leaveOut: "Leave out",
  count: "Count",
};
