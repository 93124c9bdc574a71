// A round's draws in the lab's frequency table.
import "../views/samplers/tally/style.css";
import type { ComponentChildren, VNode } from "preact";
import { RichText } from "../controls";
import type { SamplerId } from "../engine/types";
import { Frame } from "../frame/Frame";
import { verdictPieces } from "../views/samplers/crowd/pieces";
import { useLabLink } from "../views/samplers/link";
import type { Column } from "../views/samplers/tally/column";
import { Tally } from "../views/samplers/tally/Tally";
import { recipes } from "../views/samplers/words";
import { samplerName } from "../words/samplers";
import { type DrawsRound, tableOf } from "./rounds";
import { words as t } from "./words";

/** What the class is to do, as rich text. */
export function task({ kind, n, sampler }: DrawsRound): { question: string; intro: string } {
  const id = (sampler ?? "slice") as SamplerId;
  if (kind === "sampler") return { question: t.running(samplerName(id)), intro: recipes[id] };
  if (kind !== "dice") return { question: t.tasks[kind](n), intro: t.how[kind] };
  return id === "slice"
    ? { question: t.tasks.dice(n), intro: t.how.dice(n) }
    : { question: t.tasks.coins(n), intro: recipes[id] };
}

interface RoundTableProps {
  round: DrawsRound;
  title: string;
  columns: Column[];
  controls?: ComponentChildren;
  /** The class among a thousand fair ones. */
  verdict?: ComponentChildren;
  /** Makes a tap on a row count it. */
  onCount?: (cell: number) => void;
}

export function RoundTable(props: RoundTableProps): VNode {
  const { round, title, columns, controls, onCount } = props;
  const link = useLabLink();
  return (
    <Frame
      text={task(round)}
      picture={
        <Tally
          name={`class-${round.n}`}
          title={
            <>
              <span class="subject">{title}</span>
              {!round.open && <span class="muted">{t.closed}</span>}
            </>
          }
          grouping={tableOf(round.n)}
          tuples={false}
          busy={round.open}
          // Whoever taps needs the rules in sight, on a phone too.
          caption={onCount && (() => <RichText text={task(round).intro} />)}
          {...{ link, columns, onCount }}
        />
      }
      controls={controls}
      {...verdictPieces(props.verdict, columns.length)}
    />
  );
}
