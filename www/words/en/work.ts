// A reader's own work: its list, its file and the browser's storage.
import { counted, whole } from "../format";

export default {
  title: "My work",
  save: "Save my work",
  openFile: "Open saved work",
  keptHere:
    "This browser keeps your work, but may clear it after a week without a visit. Save it as a file to be safe, or to take it to another device. Opening a file adds to what is here.",
  nothing: "Nothing yet. Your programs, tallies, odds and answers to the lessons will be here.",
  shelves: { program: "Programs", tally: "Tallies", weights: "Odds for the walk" },
  unnamed: { program: "Your program", tally: "Our class", weights: "Your odds" },
  fromLesson: {
    program: "Program from a lesson",
    tally: "Tally from a lesson",
    weights: "Odds from a lesson",
  },
  copy: "Copy from a link",
  manage: "Rename or delete…",
  nameOf: (name: string) => `Name of “${name}”`,
  open: "Open",
  remove: (name: string) => `Delete “${name}”`,
  removed: (name: string) => `Deleted: “${name}”.`,
  lines: (count: number) => counted(count, "line", "lines"),
  picks: (count: number) => counted(count, "pick", "picks"),
  answers: "Answers to the lessons",
  steps: (begun: number, solved: number) =>
    `${counted(begun, "step", "steps")} begun, ${whole(solved)} solved`,
  merged: (count: number) =>
    count === 0
      ? "Everything in that file is here already."
      : `Added from the file: ${counted(count, "item", "items")}. All that was here is still here.`,
  troubles: {
    blocked:
      "This browser does not let the page keep your work. It lasts only until you close or reload the page.",
    full: "This browser’s storage is full. Your latest work lasts only until you close or reload the page.",
    occupied:
      "Another version of this page has stored work that this one must not overwrite. Your latest work lasts only until you close or reload the page.",
  },
  unreadable:
    "Some work in this browser cannot be read by this version of the page. It is left untouched, and is not in the file that you save.",
  refused: (file: string, cause: string) =>
    `“${file}” was not opened, and nothing has changed. ${cause}`,
  refusals: {
    tooLarge: (megabytes: number) => `It is too large: the limit is ${whole(megabytes)} MB.`,
    tooMany: (items: number, most: number) =>
      `It has too many items: ${whole(items)}, and the limit is ${whole(most)}.`,
    unreadable: "The browser could not read it. Has it been moved?",
    empty: "It is empty.",
    foreign: "It is not a file that “Save my work” wrote.",
    newer: "It comes from a newer version of this page. Open it there.",
    broken: "It is damaged: it has been cut short or edited.",
    notUnicode: "Its letters are damaged: an editor has saved it in another encoding than UTF-8.",
    brokenItem: (item: number, items: number) =>
      `It is damaged: item ${whole(item)} of ${whole(items)} cannot be read.`,
  },
};
