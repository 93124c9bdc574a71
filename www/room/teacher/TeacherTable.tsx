// The projector's table: the class's draws together, or its invented samplers side by side.
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Pager, pageOf, RichText } from "../../controls";
import { ClassVerdict } from "../../views/samplers/crowd/ClassVerdict";
import { inventedColumn, useClassColumn } from "../columns";
import { RoundTable, task } from "../RoundTable";
import type { DrawsRound } from "../rounds";
import { words as t } from "../words";
import { contributions, steering, totals } from "./state";

const SIDE_BY_SIDE = 5;

function Task({ round }: { round: DrawsRound }): VNode {
  return <RichText as="p" class="room-task" text={task(round).intro} />;
}

function Pooled({ round }: { round: DrawsRound }): VNode {
  const column = useClassColumn(round, totals.value);
  const title = t.pooled(column.draws, contributions.value.length);
  const waiting = round.open ? t.closeToJudge : t.nothingYet;
  return (
    <RoundTable
      {...{ round, title }}
      columns={[column]}
      controls={<Task round={round} />}
      verdict={<ClassVerdict result={column.result} waiting={waiting} />}
    />
  );
}

function Invented({ round }: { round: DrawsRound }): VNode {
  const [page, setPage] = useState(1);
  const all = contributions.value;
  const pager = <Pager count={all.length} size={SIDE_BY_SIDE} page={page} onChange={setPage} />;
  return (
    <RoundTable
      round={round}
      title={t.samplers(all.length)}
      columns={pageOf(all, page, SIDE_BY_SIDE).map((each, place) =>
        inventedColumn(round.n, each, place),
      )}
      controls={all.length > SIDE_BY_SIDE ? pager : <Task round={round} />}
    />
  );
}

export function TeacherTable(): VNode {
  const round = steering.value.round as DrawsRound;
  const Table = round.kind === "invented" ? Invented : Pooled;
  return <Table key={round.id} round={round} />;
}
