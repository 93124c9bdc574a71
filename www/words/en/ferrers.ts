import { counted, whole } from "../format";

export default {
  page: {
    question: "What does a sum look like?",
    intro:
      "A [[partition|partition]] writes a number as a sum, largest part first. Draw each part as a row of cells and the sum becomes a shape. Click or drag to add and remove cells, then flip it.",
    why: [
      "Flipping turns rows into columns and loses no cell, so it gives a partition of the same number: the **conjugate**. Flip again and you are back where you began, so each partition has exactly one partner, which may be itself.",
      "The top row becomes the first column. That is why a number has as many partitions with exactly $m$ parts as with largest part $m$, and we know it without counting either kind.",
      "The **Durfee square** is the largest square that fits. A cell’s **hook** is the cell itself, the cells after it in its row and those after it in its column. Divide $n!$ by the product of all hook lengths and you get the number of ways to build the diagram one cell at a time. We do not prove this hook length formula here.",
      "Books draw the rows in three ways, which you find under More: downwards (called English), upwards (French) and on a slant (Russian).",
    ],
    misprints: [
      "Some handouts say that 0 has no partition. It has exactly one: the empty diagram.",
    ],
    tryThis: [
      "Build all five partitions of 4. Which ones flip into each other?",
      "Find a diagram with 12 cells that flipping does not change.",
      "Switch on the Durfee square and flip. What happens to it, and why?",
      "Switch on the corners. How many more places can take a cell than can lose one? Always?",
    ],
  },
  flip: "Flip",
  clear: "Clear",
  largest: "largest part",
  length: "number of parts",
  invitation: "Click or tap a + to add a cell, or a cell to remove it.",
  empty: "No cells: this is the one partition of 0. Click the + to begin.",
  outlineOnly: "Too many cells to draw one by one, so here is the outline. You can still flip it.",
  flipping: "The diagram turns about its diagonal: each row becomes a column.",
  flipped: (largest: number, length: number) =>
    `This is the [[conjugate|conjugate]]. The largest part was ${whole(largest)} and the number of parts ${whole(length)}: they have traded places.`,
  unchanged: "Flipping gives the same diagram: it is [[conjugate|self-conjugate]].",
  summary: (sum: string, size: number, length: number) =>
    `${sum}: ${counted(size, "cell", "cells")} in ${counted(length, "row", "rows")}.`,
  show: "Show",
  overlays: { durfee: "Durfee square", hooks: "Hook lengths", corners: "Corners" },
  corners: (removable: number, free: number) =>
    `${counted(removable, "marked cell", "marked cells")} can be removed alone, and ${whole(free)} [[corner|free corners]] (+) can take a cell.`,
  hooks:
    "Each [[hook|hook length]] counts its own cell and those after it in its row and in its column.",
  shape: "Cells",
  shapes: { squares: "Squares", dots: "Dots" },
  orientation: "Rows stack",
  orientations: { english: "downwards", french: "upwards", russian: "on a slant" },
  powers: "With powers",
  frobenius: "[[frobenius|Frobenius]]",
  conjugate: "[[conjugate|Conjugate]]",
  index: "[[index|Index]]",
  firstLesson: "New to partitions? Start with lesson 1.",
  pastLimit: "past the limit",
  durfee: "[[durfee|Durfee size]]",
  dyson: "[[dyson|Dyson rank]]",
  paths: "Ways to build it",
  selfConjugate: "Self-conjugate",
  odd: "All parts odd",
  distinct: "All parts [[distinct|distinct]]",
  takeTo: "Open in…",
  franklin: "Franklin’s move",
  list: (n: number) => `All partitions of ${whole(n)}`,
  copyAs: (format: string) => `Copy for ${format}`,
};
