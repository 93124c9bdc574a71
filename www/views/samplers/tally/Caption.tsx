// Under the bars: what their marks mean, or the numbers of the cell that was tapped.

import type { VNode } from "preact";
import { RichText } from "../../../controls";
import { Swatch } from "../../../draw/Curve";
import { PartitionLink } from "../../../draw/Diagram";
import type { LabGrouping } from "../../../engine/types";
import { cellText } from "../../../lab/outcome";
import { chance, shortened } from "../../../words/format";
import { compareWords as t } from "../words";
import { frequencyText, shortName } from "./column";
import type { TableProps } from "./FrequencyTable";

export function Marks({ grouping, law }: { grouping: LabGrouping; law: boolean }): VNode {
  const listed = grouping.measure === "outcome";
  return (
    <p class="lab-key">
      <span>
        <Swatch colour="var(--ink)" {...(listed && { dash: "3 2", width: 1 })} />{" "}
        <RichText text={listed ? t.fairShare(grouping.cells.length) : t.uniformMarks} />
      </span>
      {listed && law && (
        <span>
          <span class="lab-law" /> <RichText text={t.exactLaw} />
        </span>
      )}
    </p>
  );
}

type NumbersProps = Pick<TableProps, "grouping" | "tuples" | "columns" | "brief"> & {
  cell: number;
};

export function Numbers({ grouping, tuples, cell, columns, brief }: NumbersProps): VNode {
  const held = grouping.cells[cell] as number[];
  const isPartition = grouping.measure === "outcome" && !tuples;
  return (
    <div class="lab-numbers">
      <p>
        <b>
          {isPartition ? (
            <PartitionLink parts={held} />
          ) : (
            shortened(cellText(grouping, held, tuples))
          )}
        </b>
        <RichText text={t.frequency} />
        <RichText text={t.exactLaw} />
      </p>
      {columns.map((column) => {
        const exact = column.law?.[cell];
        return (
          <p key={column.name}>
            <b style={{ color: column.colour }}>{brief ? shortName(column.name) : column.name}</b>
            <span>
              {frequencyText(column, cell)}
              {!brief && ` (${t.times(column.counts?.[cell] ?? 0)})`}
            </span>
            <span class="result">{exact === undefined ? "–" : chance(exact, 4)}</span>
          </p>
        );
      })}
    </div>
  );
}
