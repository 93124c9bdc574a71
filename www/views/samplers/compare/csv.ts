import type { LabBoard } from "../../../engine/types";
import type { CsvValue } from "../../../export/download";
import { cellValue } from "../../../lab/outcome";
import type { PlannedLab } from "../../../lab/useLab";
import { samplerName } from "../../../words/samplers";
import { words } from "./words";

/** Every row of a board: the uniform law, then each sampler's count, frequency and exact law. */
export function csvRows({ plan, runs, setting }: PlannedLab, place: number): CsvValue[][] {
  const t = words();
  const board = plan.boards[place] as LabBoard;
  const columns: [string, CsvValue[]][] = [
    [t.measures[board.measure], board.cells.map((cell) => cellValue(board, cell, setting.tuples))],
    [t.csv.uniform, board.uniform],
  ];
  for (const { sampler, column, reading } of runs) {
    const counts = reading?.boards[place]?.counts;
    if (!reading || !counts) continue;
    const name = samplerName(sampler);
    const law = column?.laws[place];
    columns.push([`${name}: ${t.csv.count}`, counts]);
    columns.push([
      `${name}: ${t.csv.frequency}`,
      counts.map((count) => (reading.draws > 0 ? count / reading.draws : null)),
    ]);
    if (law) columns.push([`${name}: ${t.csv.law}`, law.probabilities]);
  }
  const rows = board.cells.map((_, row) => columns.map(([, values]) => values[row] ?? null));
  return [columns.map(([name]) => name), ...rows];
}
