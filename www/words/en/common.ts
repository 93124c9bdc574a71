// Words that several views and controls share.
import type { Cell } from "../../engine/types";
import { counted, whole } from "../format";

/** From 2 up. */
const NUMERALS = ["two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"];

export default {
  views: {
    ferrers: "Ferrers diagrams",
    franklin: "Franklin’s move",
    bijections: "Bijections",
    list: "List",
    count: "Partition numbers",
    series: "Stamps and series",
    walk: "The walk",
    samplers: "Sampler lab",
    shape: "Limit shapes",
    feasible: "Feasible sets",
    compositions: "Compositions",
    lessons: "Lessons",
  },
  partition: "Partition",
  powers: (power: string, part: string, copies: number) =>
    NUMERALS[copies - 2]
      ? `${power} means ${NUMERALS[copies - 2]} ${part}s.`
      : `${power} means ${whole(copies)} parts of size ${part}.`,
  seed: "Seed",
  random: "Random",
  undo: "Undo",
  stop: "Stop",
  copy: "Copy",
  copied: "Copied",
  close: "Close",
  yes: "yes",
  no: "no",
  framed:
    "The site around this page may block saving and printing. If so, copy the link under Share and open it in a tab of its own.",
  diagram: {
    diagramOf: (parts: string) => `Diagram of ${parts}`,
    open: "Open in the Ferrers view",
  },
  figure: {
    export: "Export",
    saveAs: (format: string) => `Save as ${format}`,
    csvWaits: "CSV: after Reveal",
  },
  editor: {
    keys: "Diagram editor. The arrow keys move; Enter fills the diagram up to the cursor, or cuts it off from there.",
    at: ({ row, column }: Cell, filled: boolean) =>
      `Row ${row + 1}, column ${column + 1}: ${filled ? "filled" : "empty"}`,
  },
  notice: { misprint: "A misprint to watch for." },
  stepper: { less: "One less", more: "One more" },
  pager: {
    before: "Previous page",
    after: "Next page",
    first: "First page",
    last: "Last page",
    jump: "Jump to a page",
    at: (page: bigint, pages: bigint) => `Page ${whole(page)} of ${whole(pages)}`,
  },
  job: { working: "Working…", stopped: "Stopped.", again: "Start again" },
  bigNumber: {
    digits: (count: number) => counted(count, "digit", "digits"),
    copy: "Copy all digits",
  },
  params: {
    tooSmall: (min: number) => `The smallest value here is ${whole(min)}.`,
    tooLarge: (max: number) => `That is too large: the limit here is ${whole(max)}.`,
    notAChoice: (choices: string) => `The choices are: ${choices}.`,
  },
  worker: {
    workerDied: "The calculation broke off unexpectedly. A fresh one is ready: try again.",
  },
  transport: {
    group: "Animation",
    play: "Play",
    again: "Play again",
    pause: "Pause",
    back: "Step back",
    next: "Step forward",
    position: "Position",
    speed: "Speed",
    step: (step: number, last: number) => `Step ${step} of ${last}`,
  },
};
