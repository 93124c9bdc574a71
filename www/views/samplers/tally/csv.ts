import type { LabGrouping } from "../../../engine/types";
import type { CsvValue } from "../../../export/download";
import { cellValue } from "../../../lab/outcome";
import { resultsHidden } from "../../../state";
import { compareWords as t } from "../words";
import type { Column } from "./column";

/** Every cell of a grouping: the uniform law, then each column's count, frequency and exact law. */
export function csvRows(grouping: LabGrouping, tuples: boolean, columns: Column[]): CsvValue[][] {
  const fields: [string, CsvValue[]][] = [
    [t.measures[grouping.measure], grouping.cells.map((cell) => cellValue(grouping, cell, tuples))],
    [t.csv.uniform, grouping.uniform],
  ];
  for (const { name, counts, draws, law } of columns) {
    if (counts) {
      const shares = counts.map((count) => (draws > 0 ? count / draws : null));
      fields.push([`${name}: ${t.csv.count}`, counts], [`${name}: ${t.csv.frequency}`, shares]);
    }
    if (law && !resultsHidden.value) fields.push([`${name}: ${t.csv.law}`, law]);
  }
  const rows = grouping.cells.map((_, row) => fields.map(([, values]) => values[row] ?? null));
  return [fields.map(([name]) => name), ...rows];
}
