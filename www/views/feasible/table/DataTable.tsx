// The file as the reader sees it, under what it read or what it asks.
import "./style.css";
import { ChartLine, Undo2 } from "lucide";
import type { VNode } from "preact";
import { Button, IconButton, Notice, Select } from "../../../controls";
import { Figure } from "../../../draw/Figure";
import type { Grid } from "../../../engine/types";
import { errorText } from "../../../words/problems";
import { dataWords, tableWords as t } from "../words";
import { answers } from "./actions";
import { Cells, type TableProps } from "./Cells";

export function refusalText({ refusal }: Grid): string | undefined {
  if (!refusal) return undefined;
  const [problem, message] = refusal;
  // The engine's message lists rows and columns that the table shows anyway, so prefer a shorter
  // question.
  return t.questions[problem.code] ?? errorText(Object.assign(new Error(message), { problem }));
}

function Sheets({ grid, choose }: TableProps): VNode {
  const names = Object.fromEntries(grid.sheets.map((name) => [`:${name}`, name]));
  return (
    <Select
      label={t.sheet}
      options={grid.sheet === null ? { ":": t.choose, ...names } : names}
      value={`:${grid.sheets[grid.sheet ?? -1] ?? ""}`}
      onChange={(name) => choose({ sheet: name.slice(1) || undefined })}
    />
  );
}

type DataTableProps = TableProps & { sentence?: string; onDone: () => void };

export function DataTable({ sentence, onDone, ...props }: DataTableProps): VNode {
  const { grid, choices, choose } = props;
  const { sheet, ...made } = choices;
  const answer = (next: TableProps["choices"]): void => {
    choose(next);
    // The clicked button disappears with its question, so move the focus to the table.
    document.querySelector<HTMLElement>(".data-grid")?.focus();
  };
  return (
    <Figure name="" tabular caption={grid.rows.length > 0 && !grid.refusal && t.hint}>
      <div class="data-table">
        {grid.sheets.length > 1 && <Sheets {...props} />}
        <div class="data-reading small">
          {grid.refusal ? (
            <Notice kind="problem">{refusalText(grid)}</Notice>
          ) : (
            <p role="status">{sentence}</p>
          )}
          {Object.keys(made).length > 0 && (
            <IconButton
              kind="quiet"
              icon={Undo2}
              label={t.reset}
              onClick={() => answer({ sheet })}
            />
          )}
        </div>
        <div class="data-answers">
          {!grid.refusal && <Button icon={ChartLine} label={dataWords.show} onClick={onDone} />}
          {answers(grid, choices).map(([label, next]) => (
            <Button key={label} label={label} onClick={() => answer(next)} />
          ))}
        </div>
        {grid.rows.length > 0 && <Cells key={grid.sheet} {...props} />}
      </div>
    </Figure>
  );
}
