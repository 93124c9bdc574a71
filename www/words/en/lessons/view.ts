import { counted, listed, whole } from "../../format";

export default {
  page: {
    question: "Where shall we begin?",
    intro:
      "Six guided paths of about 45 minutes each. You need nothing but school algebra and some paper. In each step you predict, find out, and answer.",
  },
  teacher: {
    question: "For the teacher",
    intro:
      "Each lesson has a one-page plan with its answers, and a two-page worksheet that needs no screen. While you present a step, the clicker shows its answer and moves on.",
  },
  number: (place: number) => `Lesson ${place}`,
  done: (solved: number, all: number) => `${solved} of ${all} solved`,
  start: "Start",
  resume: "Continue",
  sheets: { work: "Worksheet", answers: "Plan and answers", recap: "Looking back" },
  print: "Print",
  nameAndDate: "Name and date:",
  all: "All lessons",
  steps: "Steps",
  step: (place: number, title: string, solved: boolean) =>
    `Step ${place}: ${title}${solved ? " (solved)" : ""}`,
  noSuchStep: (count: number, shown: number) =>
    `This lesson has the steps 1 to ${count}, so here is step ${shown}.`,
  predict: "Predict",
  guessFreely: "Your guess",
  answer: "Answer",
  yourAnswer: "Your answer",
  check: "Check",
  add: "Add",
  several: "like 3+1; 2+2",
  found: (count: number) => `${whole(count)} found:`,
  hint: "Hint",
  reveal: "Show the answer",
  right: "Right!",
  youPredicted: "You predicted:",
  inFact: "In fact:",
  theAnswer: "The answer:",
  partly: "Partly right.",
  blank: (label: string) => `Look again at “${label}”.`,
  missed: (value: string, tooLarge: boolean) => `${value} is too ${tooLarge ? "large" : "small"}.`,
  notACount: (n: number) =>
    `That is a single number. Write the sum itself, with parts that add up to ${n}.`,
  quoted: (name: string) => `“${name}”`,
  choose: "Choose one of the options.",
  typeOne: "Type a partition, such as 3+1.",
  wrongSum: (parts: string, sum: number, n: number) =>
    `${parts} adds up to ${whole(sum)}, not ${n}.`,
  outside: {
    residues: (parts: string) => `${parts} has an even part.`,
    maxCopies: (parts: string) => `${parts} has a part more than once.`,
    length: (parts: string, count: number) => `${parts} has ${counted(count, "part", "parts")}.`,
    minPart: (parts: string) => `${parts} has a part 1.`,
    stock: (parts: string) => `${parts} needs stamps that you do not have.`,
  },
  diagnosis: {
    repeats: (parts: string, part: number) =>
      `In ${parts} the part ${part} occurs more than once. All parts must be distinct in the end.`,
    flipsTo: (parts: string, image: string, wanted: string) =>
      `${parts} flips to ${image}, not to ${wanted}.`,
    splitsTo: (parts: string, image: string) =>
      `Halving the even parts of ${parts} leads back to ${image}. Merge only equal parts.`,
    movesTo: (parts: string, image: string) => `The move pairs ${parts} with ${image}.`,
    wrongWay:
      "You moved the row up. But $m = 3$ is larger than $s = 2$, so the diagonal must come down.",
    pairsOff: (n: number) => `For ${whole(n)} every partition has a partner.`,
    leavesOver: (n: number, parts: string) => `For ${whole(n)}, ${parts} is left over.`,
    count: (n: number, count: string, over: boolean) =>
      `$p(${n})$ = ${count}: ${over ? "over a million, but so is an earlier one" : "not yet a million"}.`,
    indivisible: (n: number, count: string, divisor: number) =>
      `$p(${n})$ = ${count}, which ${divisor} does not divide.`,
    chance: (parts: string, chance: string) =>
      `${parts} has the chance ${chance}, and another has more.`,
  },
  weights: (from: string, to: string[], weights: number[]) =>
    `from ${from} to ${listed(to)} as ${weights.join("\u00a0:\u00a0")}`,
  wholeNumber: "Type a whole number.",
  repeated: (parts: string) => `You already have ${parts}. The order of the parts does not matter.`,
  missing: (count: number, largest: number) =>
    `${counted(count, "is", "are")} still missing. Look among those with largest part ${largest}.`,
  or: " or ",
  previous: "Previous step",
  skip: "Skip ahead",
  next: "Next step",
  finish: "Look back",
  earlier: (solved: boolean) =>
    `This step used to ask something else${solved ? ", which you solved" : ""}. You wrote:`,
  elsewhere: "On one of your devices you had written:",
  unshared:
    "Your prediction and your answer are not in this link. To take them along, use “Save my work”.",
  stillOpen: "Still open",
  openQuestion: "To think about",
  aim: "Aim",
  timing: "Timing",
  minutesInAll: (minutes: number) =>
    `About ${minutes} minutes for the steps, and 5 for looking back. Each step’s own text is on the worksheet.`,
  ask: "Ask the room",
  likely: "Likely mistake",
};
