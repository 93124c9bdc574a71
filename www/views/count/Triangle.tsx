// The triangle P(n,k), with arrows from a chosen cell to where its number comes from.
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { NumberField, Tex, Toggle, texNumber } from "../../controls";
import { Figure } from "../../draw/Figure";
import { engine, limit } from "../../engine/local";
import type { TriangleCell, TriangleRow, TriangleSplit } from "../../engine/types";
import { Frame, type FrameProps } from "../../frame/Frame";
import { flagParam, numberParam } from "../../link/params";
import { useLink } from "../../link/useLink";
import { layout, resultsHidden, revealed, useAnnouncement, useClicker } from "../../state";
import { whole } from "../../words/format";
import { Branches } from "./Branches";
import type { Entry } from "./marks";
import { type Link, type Place, Table, widthFor } from "./Table";
import { words } from "./words";

const range = { min: 1, max: () => limit("TRIANGLE_ROWS") };
export const params = {
  n: numberParam(18, range),
  k: numberParam(5, range),
  rows: numberParam(18, range),
  whole: flagParam(),
};

const LISTED = 60;

const placeOf = ({ n, k }: TriangleCell): Place => [n - 1, k - 1];

function equation({ cell, branches }: TriangleSplit): string {
  const named = ({ n, k }: TriangleCell): string => `P(${n},${k})`;
  const valued = ({ count }: TriangleCell): string => texNumber(whole(count));
  const parents = branches.map(({ parent }) => parent);
  const sums = [parents.map(named).join("+"), parents.map(valued).join("+"), valued(cell)];
  return [named(cell), ...(revealed(sums) ?? ["{?}"])].filter(Boolean).join(" = ");
}

interface NumbersProps {
  rows: TriangleRow[];
  split: TriangleSplit;
  everything: boolean;
  onChoose: (n: number, k: number) => void;
}

function Numbers({ rows, split: { cell, branches, arrows }, ...props }: NumbersProps): VNode {
  const t = words.triangle;
  const parents = branches.map(({ parent }) => parent);
  const counts = parents.map(({ count }) => count);
  const summary = revealed(t.summary(cell.n, cell.k, cell.count, counts)) ?? t.ask(cell.n, cell.k);
  useAnnouncement(summary);
  const links = [
    ...parents.filter(({ k }) => k > 0).map((parent) => [cell, parent] as const),
    ...arrows.filter(([child]) => props.everything && child.n < cell.n),
  ]
    .filter(([, parent]) => parent.n > 0 && !resultsHidden.value)
    .map(([from, to]): Link => [placeOf(from), placeOf(to), from.k === to.k ? "second" : "first"]);
  const looks = new Map<string, Entry["look"]>(
    links.map(([from, to, tone]) => [String(to), from[0] === cell.n - 1 ? tone : "visited"]),
  );
  const entry = (row: number, column: number): Entry | undefined => {
    const look = looks.get(String([row, column]));
    // A parent may lie beyond the diagonal, where nothing else is written.
    const count = column < 0 ? undefined : (rows[row + 1]?.counts[column + 1] ?? (look && 0));
    if (count === undefined) return undefined;
    if (row + 1 !== cell.n || column + 1 !== cell.k) return { text: whole(count), look };
    return { text: revealed(whole(count)) ?? "?", look: "chosen" };
  };
  const numbers = rows.slice(1).map((_, row) => String(row + 1));
  const sums = rows.map(({ sum }, n) => (n === cell.n && resultsHidden.value ? "?" : whole(sum)));
  return (
    <Table
      label={`${t.label} ${summary}`}
      columns={["k=1", ...numbers.slice(1)]}
      heads={[
        ["n", ...numbers],
        ["p(n)", ...sums.slice(1)],
      ]}
      stressed={() => true}
      least={[widthFor(whole(Math.max(...(rows.at(-1)?.counts ?? [])))), 1]}
      entry={entry}
      chosen={placeOf(cell)}
      links={links}
      onChoose={(row, column) => props.onChoose(row + 1, column + 1)}
    />
  );
}

export function Triangle(frame: FrameProps<string>): VNode {
  const [state, update, bind] = useLink(params);
  const { n, k, whole: everything } = state;
  const steppers = layout.value !== "phone";
  const last = Math.max(state.rows, n);
  const { rows } = useMemo(() => engine.triangle(last), [last]);
  const split = useMemo(() => engine.triangleSplit(n, k, LISTED), [n, k]);
  const choose = (row: number, column: number): void => {
    const next = Math.max(1, Math.min(row, range.max()));
    update({ n: next, k: Math.max(1, Math.min(column, next)), rows: last });
  };
  useClicker({
    next: () => (k < n ? choose(n, k + 1) : choose(n + 1, 1)),
    back: () => (k > 1 ? choose(n, k - 1) : choose(n - 1, n - 1)),
  });

  return (
    <Frame
      {...frame}
      picture={
        <Figure
          name={`triangle-${n}-${k}`}
          caption={<Tex tex={equation(split)} />}
          csv={() => [
            ["n", "p(n)", ...rows.map((_, column) => `k = ${column}`)],
            ...rows.map(({ counts, sum }, row) => [row, sum, ...counts]),
          ]}
        >
          <Numbers rows={rows} split={split} everything={everything} onChoose={choose} />
        </Figure>
      }
      controls={
        <>
          <NumberField steppers={steppers} label="n" width={2} {...bind("n")} />
          <NumberField steppers={steppers} label="k" width={2} {...bind("k")} />
          <Toggle label={words.triangle.everything} {...bind("whole")} />
        </>
      }
      detail={<Branches key={`${n} ${k}`} split={split} />}
    />
  );
}
