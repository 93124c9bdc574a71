// What was read, in one sentence, and what else the reader has to say.
import type { DataCounts, Fate, Grid, ReadOptions } from "../../../engine/types";
import { shortened } from "../../../words/format";
import { tableWords as t } from "../words";
import { cellsOf, idOf } from "./choices";

const REASONS = ["total", "calledTotal", "leftOut", "noCount"] as const;
const MOST_NOTES = 3;

export interface Summary {
  sentence: string;
  /** Nothing was left out, chosen or noted, so the chart can do without the sentence. */
  isPlain: boolean;
}

export function summary(read: DataCounts, grid: Grid, choices: ReadOptions): Summary {
  const across = grid.row !== null;
  const cells = across ? cellsOf(grid, grid.lines.indexOf(grid.row ?? 0)) : [];
  const idsOf = (wanted: Fate): number[] =>
    grid.fates.flatMap((fate, place) =>
      fate === wanted && (!across || cells[place]) ? idOf(grid, place) : [],
    );
  const leftOut = REASONS.flatMap((fate) => {
    const ids = idsOf(fate);
    return ids.length > 0 ? `${t.place(across, ids)} (${t.fates[fate]})` : [];
  });
  const notes = read.notes.flatMap((note) => t.notes[note.kind]?.(note as never) ?? []);
  const column = shortened(grid.names[grid.column ?? -1] ?? "", 24);
  const sentence = t.summary({
    parts: read.counts.length,
    total: read.counts.reduce((sum, count) => sum + BigInt(count), 0n),
    source: across ? t.fromRow(grid.row ?? 0) : (choices.tally ? t.tallied : t.fromColumn)(column),
    only: choices.only?.map(([, label]) => shortened(label, 24)) ?? [],
    sumBy: choices.sumBy,
    leftOut,
  });
  const hasChoice = read.notes.some(({ kind }) => kind === "column" || kind === "sheet");
  return {
    sentence: [sentence, ...notes.slice(0, MOST_NOTES)].join(" "),
    isPlain: !hasChoice && leftOut.length + notes.length + Object.keys(choices).length === 0,
  };
}
