// A student's own draws beside the class's, and the buttons that make them.
import { Undo2 } from "lucide";
import type { VNode } from "preact";
import type { Rows } from "../../../bin/room/protocol";
import { Button } from "../../controls";
import { engine } from "../../engine/local";
import { ClassVerdict } from "../../views/samplers/crowd/ClassVerdict";
import type { Column } from "../../views/samplers/tally/column";
import { commonWords } from "../../words/common";
import { useClassColumn } from "../columns";
import { RoundTable } from "../RoundTable";
import { type DrawsRound, drawsIn, inTableOrder, tableOf } from "../rounds";
import { words as t } from "../words";
import { enter, entry, isDropped, steering } from "./state";

/** The row that was tapped last comes last, so that Undo knows it even after a reload. */
function withOneMore(counts: Rows, parts: number[]): Rows {
  const others = counts.filter(([each]) => String(each) !== String(parts));
  return [...others, [parts, drawsIn({ counts }) - drawsIn({ counts: others }) + 1]];
}

function withOneLess(counts: Rows): Rows {
  const [parts = [], count = 0] = counts.at(-1) ?? [];
  return count > 1 ? [...counts.slice(0, -1), [parts, count - 1]] : counts.slice(0, -1);
}

/** More draws from the same seed begin with the same ones, so nobody draws again for better luck. */
function drawUpTo({ sampler = "", n }: DrawsRound, draws: number): void {
  const seed = entry.value?.seed ?? (crypto.getRandomValues(new Uint32Array(1))[0] as number);
  const { rows } = engine.tally({ sampler, n }, { draws, seed });
  enter({ seed, counts: rows.map(({ outcome, count }) => [outcome, count]) });
}

export function StudentTable(): VNode {
  const round = steering.value.round as DrawsRound;
  const { n, kind, share } = round;
  const counts = entry.value?.counts ?? [];
  const made = drawsIn({ counts });
  const isOver = !round.open || isDropped.value;
  const everyone = useClassColumn(round, steering.value.totals);
  const own = {
    ...useClassColumn(round, inTableOrder(n, counts)),
    name: t.you,
    colour: "var(--series-1)",
  };
  const count = (cell: number): void =>
    enter({ counts: withOneMore(share === 1 ? [] : counts, tableOf(n).cells[cell] as number[]) });
  const isTapped = kind === "picks" || kind === "dice";
  const disabled = isOver || made >= share;
  function columns(): Column[] {
    if (kind !== "picks") return [own, everyone];
    if (!round.open) return [everyone];
    // What the others have picked would sway a pick.
    return disabled ? [own, everyone] : [own];
  }
  return (
    <RoundTable
      round={round}
      title={t.yours(made, share, everyone.draws)}
      columns={columns()}
      verdict={!round.open && <ClassVerdict result={everyone.result} waiting={t.nothingYet} />}
      onCount={isTapped && !isOver ? count : undefined}
      controls={
        isTapped ? (
          <Button
            icon={Undo2}
            label={commonWords.undo}
            disabled={isOver || made === 0}
            onClick={() => enter({ counts: withOneLess(counts) })}
          />
        ) : (
          <>
            <Button
              kind="primary"
              label={t.drawAll(share)}
              disabled={disabled}
              onClick={() => drawUpTo(round, share)}
            />
            <Button
              label={t.drawOne}
              disabled={disabled}
              onClick={() => drawUpTo(round, made + 1)}
            />
          </>
        )
      }
    />
  );
}
